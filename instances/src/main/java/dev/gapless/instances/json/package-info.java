/** Our JSON formats, read through a small tree that remembers where each value stood. */
@Internal
@NullMarked
package dev.gapless.instances.json;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
