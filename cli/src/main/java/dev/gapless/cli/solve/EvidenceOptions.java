package dev.gapless.cli.solve;

import dev.gapless.cli.shared.Session;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.proof.Certificate;
import dev.gapless.instances.OutputFile;
import dev.gapless.toolkit.Certificates;
import dev.gapless.toolkit.Confirmation;
import dev.gapless.toolkit.Proofs;
import dev.gapless.toolkit.Solve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that back a result with more than one solver's word. */
final class EvidenceOptions {
    private static final double MOST_CERTIFICATE_SECONDS = 10;

    /** How long after Ctrl-C a proof may take to be trimmed and written. */
    private static final long PROOF_WRITING_MILLIS = 60_000;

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

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description = "Writes a proof of a shop's bound or infeasibility for verify, gzipped if FILE ends in .gz.")
    private @Nullable Path proof;

    /** Finds before the solve that the proof has no file of its own, or a method that writes none. */
    void requireProofPossible(String method, List<Path> inputs, List<Path> outputs) {
        if (proof == null) {
            return;
        }
        Proofs.requireAuto(method);
        new OutputFile(proof, inputs);
        if (Files.exists(proof) && !Files.isRegularFile(proof)) {
            throw new InputException(proof + " is a pipe or a device; name a file for the proof.");
        }
        List<Path> others = new ArrayList<>(outputs);
        if (certificate != null && !certificate.isEmpty()) {
            others.add(Path.of(certificate));
        }
        if (others.stream().map(EvidenceOptions::place).anyMatch(place(proof)::equals)) {
            throw new InputException(proof + " is named by both --proof and another option; give each its own file.");
        }
    }

    /** Where a file is or will be, whatever links lead there. */
    private static Path place(Path file) {
        try {
            return file.toFile().getCanonicalFile().toPath();
        } catch (IOException unresolved) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Solves, with a proof if one is asked for, and adds the other evidence. */
    CorroboratedResult solve(Session session, Instance instance, SolveOptions options) {
        Solve solve;
        if (proof == null) {
            solve = Solve.start(session.catalogue(), instance, options, session.startNanos());
        } else {
            session.allowLastWords(PROOF_WRITING_MILLIS);
            solve = Proofs.start(Proofs.requireShop(instance), options, proof, session.startNanos());
        }
        Result first = session.await(solve);
        first.notes().forEach(session.terminal()::note);
        if (proof != null && solve.ranOutOfMemory()) {
            session.terminal().note("no proof was written to " + proof + ".");
            return corroborate(session, instance, first, options, null);
        }
        return corroborate(session, instance, first, options, proof);
    }

    /** Finds an unwritable file before the solve. */
    Optional<OutputFile> certificateFile(List<Path> others) {
        return certificate == null || certificate.isEmpty()
                ? Optional.empty()
                : Optional.of(new OutputFile(Path.of(certificate), others));
    }

    /** Refuses before the solve an instance that no certificate or proof covers. */
    void requireSuits(Instance instance) {
        if (proof != null) {
            Proofs.requireShop(instance);
        }
        if (certificate != null) {
            Certificates.requireSupported(instance);
        }
    }

    private CorroboratedResult corroborate(
            Session session, Instance instance, Result first, SolveOptions options, @Nullable Path written) {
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
                first, confirmation, made, made == null ? null : Certificates.check(instance, made), written);
    }
}
