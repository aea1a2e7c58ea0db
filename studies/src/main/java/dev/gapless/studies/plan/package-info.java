/** What a study is to run, and the folder that holds it. */
@Internal
@NullMarked
package dev.gapless.studies.plan;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
