/** Chooses a method, runs it within its limits, and verifies what it returns. */
@Internal
@NullMarked
package dev.gapless.toolkit;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
