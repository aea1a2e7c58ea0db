/** Gives times to orders and lists of jobs, sharing no code with any solver. */
@Internal
@NullMarked
package dev.gapless.verify.order;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
