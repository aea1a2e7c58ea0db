/** The random designs. */
@Internal
@NullMarked
package dev.gapless.instances.generate;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
