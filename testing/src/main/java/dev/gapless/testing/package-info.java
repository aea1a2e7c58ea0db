/** Helpers that the other modules' tests share. */
@Internal
@NullMarked
package dev.gapless.testing;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
