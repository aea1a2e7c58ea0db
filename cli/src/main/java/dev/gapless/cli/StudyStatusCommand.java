package dev.gapless.cli;

import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.Tally;
import dev.gapless.studies.slurm.BatchScript;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Counts a study's runs, and says why any failed.")
final class StudyStatusCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 10;

    private final Session session;

    @Mixin
    private FolderOption dir = new FolderOption();

    @Mixin
    private JsonOption json = new JsonOption();

    StudyStatusCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        print(dir.folder(), dir.folder().plan(), json, session.terminal());
        return ExitCode.DONE;
    }

    static void print(StudyFolder folder, Plan plan, JsonOption json, Terminal terminal) {
        Tally tally = Tally.of(folder, plan);
        json.print(
                terminal,
                () -> Documents.of(
                        "planned",
                        tally.planned(),
                        "done",
                        tally.done(),
                        "failed",
                        tally.failed().size()),
                () -> summary(folder, tally));
    }

    private static List<String> summary(StudyFolder folder, Tally tally) {
        List<String> lines = new ArrayList<>();
        lines.add(tally.planned() + " planned, " + tally.done() + " done, "
                + tally.failed().size() + " failed, " + tally.missing() + " missing");
        tally.failed().stream()
                .limit(MOST_LISTED)
                .forEach(run -> lines.add("failed: " + run.title() + ": " + folder.failure(run)));
        String dir = " --dir " + BatchScript.forShell(folder.path().toString());
        if (!tally.failed().isEmpty()) {
            lines.add("To repeat the failed runs: gapless study run --retry-failed" + dir);
        }
        lines.add(
                tally.missing() > 0
                        ? "To go on: gapless study run" + dir
                        : "For the tables and charts: gapless study report" + dir);
        return lines;
    }
}
