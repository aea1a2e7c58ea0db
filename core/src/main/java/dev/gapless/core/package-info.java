/** Instances, schedules and results in the user's own names and units. */
@NullMarked
package dev.gapless.core;

import org.jspecify.annotations.NullMarked;
