/** The best-first tree that the searches over slot prices share. */
@Internal
@NullMarked
package dev.gapless.exact.tree;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
