/** The commands. */
@Internal
@NullMarked
package dev.gapless.cli;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
