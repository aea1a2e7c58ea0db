/** The {@code auto} method of each problem. */
@Internal
@NullMarked
package dev.gapless.toolkit.auto;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
