package dev.gapless.cli.study;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.Tally;
import dev.gapless.studies.slurm.BatchScript;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Counts a study's runs, and says why any failed.")
final class StudyStatusCommand extends Subcommand {
    private static final int MOST_LISTED = 10;

    @Mixin
    private FolderOption dir = new FolderOption();

    @Override
    public Integer call() {
        Tally tally = Tally.of(dir.folder(), dir.folder().plan());
        print(() -> document(tally), () -> summary(dir.folder(), tally));
        return ExitCode.DONE;
    }

    static Document document(Tally tally) {
        return new Document()
                .with("planned", tally.planned())
                .with("done", tally.done())
                .with("failed", tally.failed().size());
    }

    static List<String> summary(StudyFolder folder, Tally tally) {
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
