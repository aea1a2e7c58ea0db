/** The entry point and the top command. The other commands are in the packages below. */
@Internal
@NullMarked
package dev.gapless.cli;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
