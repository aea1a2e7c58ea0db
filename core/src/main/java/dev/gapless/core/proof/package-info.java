/** What a claim of optimality can rest on. */
@Internal
@NullMarked
package dev.gapless.core.proof;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
