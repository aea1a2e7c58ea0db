/**
 * Derives the bound that a certificate proves, in exact decimals and with no code shared with what makes certificates.
 */
@Internal
@NullMarked
package dev.gapless.verify.certificate;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
