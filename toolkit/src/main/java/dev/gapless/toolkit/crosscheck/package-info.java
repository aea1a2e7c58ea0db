/** Checks every method against enumeration on random small instances. */
@Internal
@NullMarked
package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
