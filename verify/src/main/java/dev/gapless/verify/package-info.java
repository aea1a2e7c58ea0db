/** The schedule checker and exhaustive enumeration, in the user's decimals and sharing no code with any solver. */
@Internal
@NullMarked
package dev.gapless.verify;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
