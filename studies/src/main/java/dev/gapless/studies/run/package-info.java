/** Runs a study in worker processes. */
@Internal
@NullMarked
package dev.gapless.studies.run;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
