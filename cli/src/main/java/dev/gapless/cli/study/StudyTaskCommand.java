package dev.gapless.cli.study;

import dev.gapless.cli.Main;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Session;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.run.JavaCommand;
import dev.gapless.studies.run.Pool;
import dev.gapless.studies.slurm.Batch;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(hidden = true, description = "Performs one task of a job array. Batch scripts call it.")
final class StudyTaskCommand implements Callable<Integer> {
    static final String NAME = "task";

    private final Session session;

    @Mixin
    private FolderOption dir = new FolderOption();

    @Parameters(index = "0", paramLabel = "BATCH")
    private int batchNumber;

    @Parameters(index = "1", paramLabel = "TASK")
    private int task;

    StudyTaskCommand(Session session) {
        this.session = session;
    }

    /** The command, up to its two numbers. */
    static List<String> command(StudyFolder folder) {
        List<String> command = JavaCommand.of(List.of(), Main.class.getName());
        command.addAll(List.of(
                "study",
                NAME,
                "--dir",
                folder.path().toAbsolutePath().normalize().toString()));
        return command;
    }

    @Override
    public Integer call() {
        StudyFolder folder = dir.folder();
        Plan plan = folder.plan();
        Batch batch = Batch.numbered(folder, batchNumber);
        Set<String> own = batch.runsOf(Set.of(task));
        Optional.ofNullable(System.getenv("SLURM_ARRAY_JOB_ID")).ifPresent(batch::recordJob);
        String granted = Objects.requireNonNullElse(System.getenv("SLURM_CPUS_PER_TASK"), "1");
        int workers = Pool.workersFor(granted.matches("\\d{1,6}") ? Integer.parseInt(granted) : 1, plan);
        session.perform(
                Pool.of(folder, plan, workers),
                plan.runs().stream().filter(run -> own.contains(run.id())).toList());
        return ExitCode.DONE;
    }
}
