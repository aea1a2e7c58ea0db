/** Instances as methods see them: indices for names, and whole ticks for decimal times and costs. */
@NullMarked
package dev.gapless.core.problem;

import org.jspecify.annotations.NullMarked;
