/** The classic text formats: a header of counts, then lines of numbers for the jobs. */
@Internal
@NullMarked
package dev.gapless.instances.text;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
