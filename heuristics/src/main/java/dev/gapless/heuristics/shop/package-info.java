/** Heuristics for the shop. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
