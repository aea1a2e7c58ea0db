/** A general shop's schedule under construction, tuned for rules and searches. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.floor;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
