/** The solver contract: what a method states about itself, and how it reports schedules and bounds. */
@Internal
@NullMarked
package dev.gapless.core.method;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
