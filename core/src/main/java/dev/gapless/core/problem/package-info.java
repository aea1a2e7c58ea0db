/** Instances as methods see them: indices for names, and whole ticks for decimal times and costs. */
@Internal
@NullMarked
package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
