/** The two-level particle swarm of the multi-route paper. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.swarm;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
