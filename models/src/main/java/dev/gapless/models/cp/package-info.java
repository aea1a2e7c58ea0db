/** Runs a formulation on CP-SAT. */
@Internal
@NullMarked
package dev.gapless.models.cp;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
