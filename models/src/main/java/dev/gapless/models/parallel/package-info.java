/** Formulations of the parallel machines. */
@Internal
@NullMarked
package dev.gapless.models.parallel;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
