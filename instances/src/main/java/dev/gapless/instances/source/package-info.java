/** What every format needs: a file's text, places in it, and numbers. */
@Internal
@NullMarked
package dev.gapless.instances.source;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
