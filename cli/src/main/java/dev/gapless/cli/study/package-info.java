/** The study command and its subcommands. */
@Internal
@NullMarked
package dev.gapless.cli.study;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
