/** Reads instances from CSV, TSV and .xlsx tables, and writes them as CSV. */
@Internal
@NullMarked
package dev.gapless.instances.table;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
