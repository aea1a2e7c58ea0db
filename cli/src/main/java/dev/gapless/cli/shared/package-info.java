/** What several commands use: the session, options and the shaping of output. */
@Internal
@NullMarked
package dev.gapless.cli.shared;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
