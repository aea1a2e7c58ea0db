/** The eight priority rules of the late-work paper. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
