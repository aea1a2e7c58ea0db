/**
 * A small clause-learning solver for bounds on whole numbers, after Ohrimenko, Stuckey and Codish's lazy clause
 * generation.
 */
@Internal
@NullMarked
package dev.gapless.exact.learning;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
