/** The classic text formats: a header of counts, then a line of numbers for each job. */
@Internal
@NullMarked
package dev.gapless.instances.text;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
