/** The commands that list, compare and crosscheck methods. */
@Internal
@NullMarked
package dev.gapless.cli.methods;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
