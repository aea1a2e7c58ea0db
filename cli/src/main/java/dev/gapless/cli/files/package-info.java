/** The commands that write instances and models: convert, generate and export. */
@Internal
@NullMarked
package dev.gapless.cli.files;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
