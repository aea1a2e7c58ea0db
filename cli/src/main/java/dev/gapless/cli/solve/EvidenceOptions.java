package dev.gapless.cli.solve;

import dev.gapless.cli.shared.Session;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.proof.Certificate;
import dev.gapless.instances.OutputFile;
import dev.gapless.toolkit.Certificates;
import dev.gapless.toolkit.Confirmation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that back a result with more than one solver's word. */
final class EvidenceOptions {
    private static final double MOST_CERTIFICATE_SECONDS = 10;

    @Option(
            names = "--confirm",
            description = "Has an independent engine prove the same optimum or infeasibility, within the time limit.")
    private boolean confirm;

    @Option(
            names = "--certificate",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Adds a bound that verify can recheck to the result, and writes it to FILE if given.")
    private @Nullable String certificate;

    /** Finds an unwritable file before the solve. */
    Optional<OutputFile> certificateFile(List<Path> others) {
        return certificate == null || certificate.isEmpty()
                ? Optional.empty()
                : Optional.of(new OutputFile(Path.of(certificate), others));
    }

    /** Refuses before the solve an instance that no certificate covers. */
    void requireSuits(Instance instance) {
        if (certificate != null) {
            Certificates.requireSupported(instance);
        }
    }

    CorroboratedResult corroborate(Session session, Instance instance, Result first, SolveOptions options) {
        Certificate made = null;
        if (certificate != null && !first.infeasible() && !session.interrupted()) {
            // After a time-out, it uses part of the grace that the limit allows.
            double seconds = Math.max(options.timeLimit() - first.seconds(), 0.7 + 0.04 * options.timeLimit());
            made = Certificates.make(
                    instance, first.objective(), Math.min(MOST_CERTIFICATE_SECONDS, seconds), session::interrupted);
        }
        Confirmation confirmation = confirm
                ? Confirmation.seek(session.catalogue(), instance, first, options, session.startNanos(), session::await)
                : null;
        return new CorroboratedResult(
                first, confirmation, made, made == null ? null : Certificates.check(instance, made));
    }
}
