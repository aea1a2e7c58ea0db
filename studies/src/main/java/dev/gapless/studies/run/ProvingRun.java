package dev.gapless.studies.run;

import dev.gapless.core.Basis;
import dev.gapless.core.InputException;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.instances.OutputFile;
import dev.gapless.studies.plan.KeptProof;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.toolkit.Proofs;
import dev.gapless.verify.proof.BadProof;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.UUID;

/** A run that keeps a proof. The proof has a name of its own until it passes, since processes share the folder. */
final class ProvingRun implements AutoCloseable {
    private final StudyFolder folder;
    private final PlannedRun run;
    private final ShopInstance shop;
    private final Path kept;
    private final String draftPrefix;
    private final Path draft;

    ProvingRun(StudyFolder folder, PlannedRun run, ShopInstance shop) {
        this.folder = folder;
        this.run = run;
        this.shop = shop;
        kept = folder.path().resolve(KeptProof.fileOf(run));
        draftPrefix = "." + kept.getFileName() + ".";
        draft = kept.resolveSibling(draftPrefix + UUID.randomUUID() + ".gz");
        // Makes the folder, and finds out before the search whether it can be written.
        OutputFile.inFolder(kept.resolveSibling(""), draft.getFileName().toString());
    }

    /** Where the proof lies until it has passed. */
    Path draft() {
        return draft;
    }

    Result solve(SolveOptions options) {
        return Proofs.solve(shop, options, draft);
    }

    /** Checks the proof, and throws if it does not hold or does not fit the result. */
    KeptProof check(Result result) {
        KeptProof proof;
        try {
            proof = KeptProof.of(run, Proofs.check(shop, draft).bound());
        } catch (BadProof bad) {
            String place = bad.line() > 0 ? " at line " + bad.line() : "";
            throw new InternalFault("the proof failed its check" + place + ": " + bad.getMessage() + ".", bad);
        }
        if (proof.denies(result.objective())) {
            throw new InternalFault("the proof shows " + proof.claim() + ", but the run has a valid schedule of "
                    + result.objective() + ".");
        }
        return proof;
    }

    /** The proof comes first, so that a recorded run has one. */
    void record(Result result, KeptProof proof) {
        // Another process may have recorded this run, and its result must keep its own proof.
        if (folder.state(run) == RunState.DONE) {
            return;
        }
        try {
            Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new InputException(
                    "cannot write " + kept + " (" + failure.getMessage() + "). Check its permissions.", failure);
        }
        BigDecimal bound = proof.bound();
        BigDecimal own = result.bound();
        boolean stronger = bound != null && !result.infeasible() && (own == null || bound.compareTo(own) >= 0);
        folder.record(run, stronger ? result.withBound(bound, Set.of(Basis.OWN_CODE)) : result, proof);
    }

    /** Deletes the draft, and once the run is done also those of attempts that were killed. */
    @Override
    public void close() {
        draft.toFile().delete();
        File[] left = kept.resolveSibling("").toFile().listFiles((parent, name) -> name.startsWith(draftPrefix));
        if (left != null && folder.state(run) == RunState.DONE) {
            for (File file : left) {
                file.delete();
            }
        }
    }
}
