/** The solve command. */
@Internal
@NullMarked
package dev.gapless.cli.solve;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
