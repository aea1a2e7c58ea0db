/** Charts as SVG. */
@Internal
@NullMarked
package dev.gapless.report.chart;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
