/** Checks the proofs of docs/proofs.md, in integers and with no code shared with what makes proofs. */
@Internal
@NullMarked
package dev.gapless.verify.proof;

import dev.gapless.core.Internal;
import org.jspecify.annotations.NullMarked;
