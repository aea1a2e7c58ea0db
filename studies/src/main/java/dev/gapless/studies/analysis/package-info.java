/** Verifies a study's results again, and sums them up. */
@Internal
@NullMarked
package dev.gapless.studies.analysis;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
