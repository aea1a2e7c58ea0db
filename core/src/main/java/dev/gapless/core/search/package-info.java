/** What our own methods share. */
@Internal
@NullMarked
package dev.gapless.core.search;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
