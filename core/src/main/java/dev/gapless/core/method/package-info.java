/** The solver contract: what a method states about itself, and how it reports schedules and bounds. */
@NullMarked
package dev.gapless.core.method;

import org.jspecify.annotations.NullMarked;
