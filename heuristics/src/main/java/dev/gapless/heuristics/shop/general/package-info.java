/** Simulated annealing for general shops. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.general;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
