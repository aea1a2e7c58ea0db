/** Loads OR-Tools. The packages below hold the formulations. */
@Internal
@NullMarked
package dev.gapless.models;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
