/** Pareto fronts of a shop, their proofs, and the grading of other people's. */
@Internal
@NullMarked
package dev.gapless.toolkit.front;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
