/** The plain-text forms in which heuristics put out their schedules. */
@Internal
@NullMarked
package dev.gapless.instances.solution;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
