/** Reads and writes instances and results, and generates random instances. */
@Internal
@NullMarked
package dev.gapless.instances;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
