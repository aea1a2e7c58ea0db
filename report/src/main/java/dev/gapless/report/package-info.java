/** Pages, pictures and tables for people. */
@Internal
@NullMarked
package dev.gapless.report;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
