/** The flexible-shop paper's method: a genetic algorithm, clustering, and a tabu search from each cluster. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.ngats;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
