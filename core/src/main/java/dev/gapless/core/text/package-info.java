/** The rules for users' numbers and names. */
@Internal
@NullMarked
package dev.gapless.core.text;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
