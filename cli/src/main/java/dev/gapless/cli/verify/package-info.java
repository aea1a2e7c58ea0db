/** The verify command. */
@Internal
@NullMarked
package dev.gapless.cli.verify;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
