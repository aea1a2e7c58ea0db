/** The extension point for CP-SAT formulations. */
@NullMarked
package dev.gapless.models.cp;

import org.jspecify.annotations.NullMarked;
