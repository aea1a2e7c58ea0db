/** The front command. */
@Internal
@NullMarked
package dev.gapless.cli.front;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
