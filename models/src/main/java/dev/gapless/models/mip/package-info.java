/** A solver-neutral mixed-integer model in whole numbers, the back ends that solve it, and its file formats. */
@Internal
@NullMarked
package dev.gapless.models.mip;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
