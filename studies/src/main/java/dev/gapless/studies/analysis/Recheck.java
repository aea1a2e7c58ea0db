package dev.gapless.studies.analysis;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.core.text.Decimals;
import dev.gapless.studies.plan.KeptProof;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.toolkit.Gaps;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the results on one instance, verifies each again, and holds them against each other. */
final class Recheck {
    private static final String DOUBT = " If the file is for another objective, every gap measured from it is wrong.";

    private final StudyFolder folder;
    private final Plan plan;
    private final Plan.Entry entry;
    private final Instance instance;
    private final List<String> contradictions = new ArrayList<>();
    private final Set<Map<String, String>> versions = new HashSet<>();

    Recheck(StudyFolder folder, Plan plan, Plan.Entry entry) {
        this.folder = folder;
        this.plan = plan;
        this.entry = entry;
        this.instance = folder.instance(entry);
    }

    InstanceOutcome outcome(BestKnown.Range known) {
        List<Measurement> read = plan.runsOf(entry).stream().map(this::measure).toList();
        Optional<Measurement> witness = read.stream()
                .filter(each -> each.objective() != null)
                .min(Comparator.comparing(each -> Objects.requireNonNull(each.objective())));
        BigDecimal best = witness.map(Measurement::objective).orElse(null);
        List<Measurement> runs = read.stream()
                .map(each -> witness.isPresent() ? against(each, witness.get()) : each)
                .toList();
        BigDecimal bound = runs.stream()
                .flatMap(each -> Stream.ofNullable(each.bound()))
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (runs.stream().anyMatch(Measurement::infeasible)) {
            if (known.upper() != null) {
                contradictions.add(entry.name() + " is proven infeasible, but the best-known file has a value of "
                        + known.upper() + ". Check that the file is for this instance.");
            }
            return new InstanceOutcome(entry, runs, null, null, contradictions, versions);
        }
        return new InstanceOutcome(
                entry,
                runs,
                reference(best, bound, agrees(known, best, bound) ? known : BestKnown.Range.NONE),
                best,
                contradictions,
                versions);
    }

    private Measurement measure(PlannedRun run) {
        RunState state = folder.state(run);
        if (state != RunState.DONE) {
            return withoutResult(run, state, state == RunState.FAILED ? folder.failure(run) : "");
        }
        try {
            StudyFolder.Recorded recorded = folder.recorded(run, plan.limits());
            Result result = recorded.result();
            versions.add(result.provenance().versions());
            BigDecimal objective = verified(result);
            KeptProof proof = recorded.proof();
            if (proof != null && proof.denies(objective)) {
                throw new InputException(
                        "its proof claims " + proof.claim() + ", but its schedule costs " + objective + ".");
            }
            boolean lost = proof != null && !Files.isRegularFile(folder.path().resolve(proof.file()));
            return new Measurement(
                    run,
                    state,
                    objective,
                    result.bound(),
                    result.infeasible(),
                    result.seconds(),
                    lost ? "its proof is no longer in the folder" : "",
                    lost ? null : proof);
        } catch (InputException wrong) {
            String remark = String.valueOf(wrong.getMessage());
            contradictions.add(run.title() + ": " + remark + " To redo the run, delete results/" + run.id() + ".json.");
            return withoutResult(run, RunState.FAILED, remark);
        }
    }

    private Measurement withoutResult(PlannedRun run, RunState state, String remark) {
        return new Measurement(run, state, null, null, false, plan.limits().seconds(), remark, null);
    }

    private @Nullable BigDecimal verified(Result result) {
        if (result.infeasible()) {
            requireCredible(result.conflict());
        }
        Schedule schedule = result.schedule();
        if (schedule == null && result.objective() == null) {
            return null;
        }
        Verdict verdict = Verifier.check(instance, Objects.requireNonNullElse(schedule, new Schedule(List.of())));
        BigDecimal objective = verdict.objective();
        if (objective == null) {
            throw new InputException("the schedule is invalid: "
                    + verdict.violations().get(0).message().replaceFirst("[^.]$", "$0."));
        }
        if (!Gaps.closed(objective, result.objective())) {
            throw new InputException("the result claims " + result.objective() + ", but its schedule costs "
                    + Decimals.text(objective) + ".");
        }
        return objective;
    }

    private void requireCredible(List<Requirement> conflict) {
        Set<Requirement> requirements = new HashSet<>(Requirement.of(instance));
        if (requirements.isEmpty()) {
            throw new InputException("the result claims that no schedule exists, but one always does"
                    + " without deadlines, fixed starts and max-waits.");
        }
        if (!requirements.containsAll(conflict)) {
            throw new InputException("the conflict names a requirement that the instance does not have.");
        }
    }

    /** A verified schedule is a fact, so it is the bound or the claim of infeasibility that goes. */
    private Measurement against(Measurement claimant, Measurement witness) {
        if (!claimant.infeasible() && !above(claimant.bound(), witness.objective())) {
            return claimant;
        }
        String claim = claimant.infeasible() ? "that no schedule exists" : "a bound of " + claimant.bound();
        contradictions.add(claimant.run().title() + " claims " + claim + ", but "
                + witness.run().method() + " with seed " + witness.run().seed() + " has a valid schedule of "
                + witness.objective() + ".");
        return claimant.withoutProof();
    }

    private boolean agrees(BestKnown.Range known, @Nullable BigDecimal best, @Nullable BigDecimal bound) {
        if (known.infeasible() && best != null) {
            contradictions.add(entry.name() + " has a valid schedule of " + best
                    + ", but the best-known file calls it infeasible.");
            return false;
        }
        if (above(known.lower(), best)) {
            contradictions.add(entry.name() + " has a valid schedule of " + best
                    + ", below the best-known file's lower bound of " + known.lower() + "." + DOUBT);
            return false;
        }
        if (above(bound, known.upper())) {
            contradictions.add(entry.name() + " has a bound of " + bound + ", above the best-known file's value of "
                    + known.upper() + "." + DOUBT);
            return false;
        }
        return true;
    }

    private static @Nullable Reference reference(
            @Nullable BigDecimal best, @Nullable BigDecimal own, BestKnown.Range known) {
        BigDecimal bound = own == null || above(known.lower(), own) ? known.lower() : own;
        if (best != null && (best.signum() == 0 || Gaps.closed(best, bound))) {
            return new Reference(Reference.Kind.OPTIMUM, best);
        }
        if (known.upper() != null) {
            return new Reference(
                    Gaps.closed(known.upper(), known.lower()) ? Reference.Kind.OPTIMUM : Reference.Kind.BEST_KNOWN,
                    known.upper());
        }
        if (bound != null && bound.signum() > 0) {
            return new Reference(Reference.Kind.BOUND, bound);
        }
        return best == null ? null : new Reference(Reference.Kind.BEST_FOUND, best);
    }

    private static boolean above(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.compareTo(other) > 0;
    }
}
