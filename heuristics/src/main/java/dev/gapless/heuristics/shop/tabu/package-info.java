/** Tabu search with path relinking for shops with the makespan or the weighted objective. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.tabu;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
