package dev.gapless.cli.study;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.slurm.ArrayOptions;
import dev.gapless.studies.slurm.Submitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Sends the runs that a study still lacks to Slurm, as a job array.")
final class StudySubmitCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "As for study run. Options after -- go to sbatch, as in -- --partition=short --mem=4G.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private FolderOption dir = new FolderOption();

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "The array's size (default: an hour's work a task, 4 to 1000).")
    private @Nullable Integer tasks;

    @Option(names = "--at-once", paramLabel = "N", description = "The most tasks that may run together.")
    private @Nullable Integer atOnce;

    @Option(names = "--print", description = "Prints the script, and does not submit it.")
    private boolean print;

    @Mixin
    private PlanOptions planned = new PlanOptions();

    @Override
    public Integer call() {
        List<String> files =
                words.stream().takeWhile(word -> !word.matches("(?s)-.+")).toList();
        ArrayOptions options = new ArrayOptions(tasks, atOnce, words.subList(files.size(), words.size()));
        StudyFolder folder = dir.folder();
        Plan plan = planned.settle(files, folder, session());
        Submitter submitter = new Submitter(folder, plan);
        List<PlannedRun> runs = submitter.unclaimed(planned.retryFailed());
        if (runs.isEmpty()) {
            String why = "nothing to submit: every run is done, failed, or with a task that waits or runs.";
            print(() -> document(null, 0, 0, null), () -> List.of((print ? "# " : "") + why));
            return ExitCode.DONE;
        }
        Submitter.Prepared prepared = submitter.prepare(runs, options, StudyTaskCommand.command(folder));
        String job = print ? null : submitter.submit(prepared);
        print(
                () -> document(job, prepared.tasks(), runs.size(), prepared.script()),
                () -> print
                        ? prepared.script().lines().toList()
                        : List.of("submitted " + runs.size() + " runs in " + prepared.tasks() + " tasks as job " + job
                                + "; logs go to " + prepared.batch().path()));
        return ExitCode.DONE;
    }

    private static Object document(@Nullable String job, int tasks, int runs, @Nullable String script) {
        return new Document()
                .with("job", job)
                .with("tasks", tasks)
                .with("runs", runs)
                .with("script", script);
    }
}
