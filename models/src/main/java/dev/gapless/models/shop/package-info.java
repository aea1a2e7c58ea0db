/** Formulations of the shop. */
@Internal
@NullMarked
package dev.gapless.models.shop;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
