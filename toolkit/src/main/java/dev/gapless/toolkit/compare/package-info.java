/** Runs several methods on one instance and sets their results side by side. */
@Internal
@NullMarked
package dev.gapless.toolkit.compare;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
