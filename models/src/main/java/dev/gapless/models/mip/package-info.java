/** The extension point for MIP formulations: a model in whole numbers, which every back end and file format takes. */
@NullMarked
package dev.gapless.models.mip;

import org.jspecify.annotations.NullMarked;
