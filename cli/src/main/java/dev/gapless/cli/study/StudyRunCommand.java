package dev.gapless.cli.study;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.InputException;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.Tally;
import dev.gapless.studies.run.Pool;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Starts a study, or does the runs that its folder still lacks.")
final class StudyRunCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Instances, folders of them, or a study file. None, to resume.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private FolderOption dir = new FolderOption();

    @Option(names = "--workers", paramLabel = "N", description = "Runs at a time (default: the cores ÷ threads).")
    private @Nullable Integer workers;

    @Mixin
    private PlanOptions planned = new PlanOptions();

    @Override
    public Integer call() {
        if (workers != null && workers < 1) {
            throw new InputException("--workers is " + workers + "; expected 1 or more.");
        }
        StudyFolder folder = dir.folder();
        Plan plan = planned.settle(files, folder, session());
        int cores = Runtime.getRuntime().availableProcessors();
        int count = workers == null ? Pool.workersFor(cores, plan) : workers;
        if ((long) count * plan.limits().threads() > cores) {
            terminal()
                    .note("the runs will use " + (long) count * plan.limits().threads() + " threads on " + cores
                            + " cores, so their times will be too long.");
        }
        session().perform(Pool.of(folder, plan, count), folder.pending(plan, planned.retryFailed()));
        Tally tally = Tally.of(folder, plan);
        print(() -> StudyStatusCommand.document(tally), () -> StudyStatusCommand.summary(folder, tally));
        return ExitCode.DONE;
    }
}
