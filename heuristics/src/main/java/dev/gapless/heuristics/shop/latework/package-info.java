/** Local search for weighted late work. */
@Internal
@NullMarked
package dev.gapless.heuristics.shop.latework;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
