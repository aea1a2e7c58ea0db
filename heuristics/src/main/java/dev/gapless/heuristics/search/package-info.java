/** Machinery that the genetic algorithms and swarms share. */
@Internal
@NullMarked
package dev.gapless.heuristics.search;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
