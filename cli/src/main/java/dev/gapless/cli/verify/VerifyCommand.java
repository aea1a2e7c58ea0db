package dev.gapless.cli.verify;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.LimitOptions;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.JsonKeys;
import dev.gapless.toolkit.Certificates;
import dev.gapless.toolkit.Gaps;
import dev.gapless.toolkit.Proofs;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.Submission;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Checks a schedule from anywhere, gives its objective, and can say how far that is from the optimum.")
public final class VerifyCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "Our JSON, start times, an order per machine, or a list of jobs.")
    private Path solution = Path.of("");

    @Option(names = "--gap", description = "Also solves, and gives the distance to the optimum or the bound.")
    private boolean gap;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "A certificate to recheck. One inside the solution is rechecked anyway.")
    private @Nullable Path certificate;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description = "A proof to check, as solve --proof writes it for a shop.")
    private @Nullable Path proof;

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        SolveOptions options = limits.toOptions();
        Instance instance = reading.read(file, terminal());
        ShopInstance shop = proof == null ? null : Proofs.requireShop(instance);
        Claim claim = proof == null ? Claim.NONE : Claim.in(solution);
        Submission submission = claim.withoutSchedule() ? null : Submission.read(solution, instance, terminal()::note);
        BigDecimal certified = certifiedBound(instance);
        ProofOutcome checked = null;
        if (shop != null && proof != null) {
            checked = ProofOutcome.check(shop, proof, claim);
            certified = Stream.of(certified, checked.bound())
                    .filter(Objects::nonNull)
                    .max(BigDecimal::compareTo)
                    .orElse(null);
            reconcile(shop, submission, checked);
        }
        VerifyOutput output = submission == null
                ? new VerifyOutput(null, null, certified, null, checked)
                : new VerifyOutput(
                        submission.verdict(),
                        submission.claimed(),
                        certified,
                        solved(instance, submission, options),
                        checked);
        print(output::document, output::summary);
        if (checked != null) {
            checked.error().ifPresent(terminal()::error);
        }
        return output.passes() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    /** Only times finer than the shop's unit can beat a proof, and only where operations pause. */
    private void reconcile(ShopInstance shop, @Nullable Submission submission, ProofOutcome checked) {
        if (checked.proven() == null) {
            return;
        }
        Shop problem = new Shop(shop);
        if (problem.dependsOnTimeUnit()) {
            terminal()
                    .note("the proof holds for times that are multiples of "
                            + Decimals.text(problem.timeUnit().size())
                            + ". Where resumable operations meet earliness or a max-wait, finer times can allow more.");
        }
        Schedule schedule = submission == null ? null : submission.schedule();
        BigDecimal value = submission == null ? null : submission.verdict().objective();
        if (schedule != null
                && value != null
                && checked.excludes(value)
                && Gaps.unitUndercut(shop, schedule).isEmpty()) {
            throw new InternalFault("the checker accepted " + checked.file() + ", which rules out a valid schedule of "
                    + Decimals.text(value));
        }
    }

    private @Nullable Result solved(Instance instance, Submission submission, SolveOptions options) {
        Schedule schedule = submission.schedule();
        return gap && schedule != null && submission.verdict().valid() ? solve(instance, schedule, options) : null;
    }

    private Result solve(Instance instance, Schedule schedule, SolveOptions options) {
        Optional<BigDecimal> unit = Gaps.unitUndercut(instance, schedule);
        unit.ifPresent(size -> terminal()
                .note("the optimum and the bound hold for times that are multiples of " + Decimals.text(size)
                        + ". This schedule has finer times, which can cost less."));
        return session()
                .await(Solve.start(
                        session().catalogue(),
                        instance,
                        unit.isPresent() ? options : options.withStart(schedule),
                        session().startNanos()));
    }

    private @Nullable BigDecimal certifiedBound(Instance instance) {
        if (certificate != null) {
            return Certificates.check(instance, Certificates.read(certificate));
        }
        if (!JsonKeys.has(solution, "certificate")) {
            return null;
        }
        try {
            return Certificates.check(instance, Certificates.read(solution));
        } catch (InputException refused) {
            // The schedule can be judged all the same, for example under another objective.
            terminal().note("the solution's certificate is refused: " + refused.getMessage());
            return null;
        }
    }
}
