/** The way in: {@link dev.gapless.api.Gapless} reads, solves and verifies. */
@NullMarked
package dev.gapless.api;

import org.jspecify.annotations.NullMarked;
