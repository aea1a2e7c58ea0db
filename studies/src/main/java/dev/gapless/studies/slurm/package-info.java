/** Runs a study as a Slurm job array. */
@Internal
@NullMarked
package dev.gapless.studies.slurm;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
