/** One machine under a sum over the ends of its jobs: a priced path through time, refined until it is a schedule. */
@Internal
@NullMarked
package dev.gapless.exact.single;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
