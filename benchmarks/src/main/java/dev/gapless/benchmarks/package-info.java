/** Measures the speed and quality that the manual quotes. Not shipped. */
@Internal
@NullMarked
package dev.gapless.benchmarks;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
