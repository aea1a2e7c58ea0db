package dev.gapless.cli.study;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.instances.OutputFile;
import dev.gapless.report.StudyReport;
import dev.gapless.studies.analysis.BestKnown;
import dev.gapless.studies.analysis.Findings;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.StudyFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Verifies every result again, and writes report.html and tables into the study's folder.")
final class StudyReportCommand extends Subcommand {
    private static final int MOST_LISTED = 10;

    @Mixin
    private FolderOption dir = new FolderOption();

    @Option(
            names = "--best-known",
            paramLabel = "CSV",
            description = "Values to measure gaps from: the columns instance and upper, and optionally lower.")
    private @Nullable Path bestKnown;

    @Override
    public Integer call() {
        StudyFolder folder = dir.folder();
        Plan plan = folder.plan();
        Path page = folder.path().resolve("report.html");
        Path tables = folder.path().resolve("tables");
        OutputFile saved = OutputFile.inFolder(folder.path(), "report.html");
        Findings findings = Findings.of(folder, plan, bestKnown == null ? BestKnown.NONE : known(bestKnown, plan));
        StudyReport report = new StudyReport(findings);
        saved.write(report.html());
        report.tableFiles()
                .forEach((name, text) -> OutputFile.inFolder(tables, name).write(text));
        List<String> contradictions = findings.contradictions();
        print(
                () -> new Document()
                        .with("report", page.toString())
                        .with("tables", tables.toString())
                        .with("contradictions", contradictions),
                () -> summary(findings, report, "wrote " + page + " and " + tables));
        return contradictions.isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    private BestKnown known(Path file, Plan plan) {
        BestKnown known = BestKnown.read(file, terminal()::note);
        List<Plan.Entry> absent =
                plan.instances().stream().filter(entry -> !known.covers(entry)).toList();
        if (!absent.isEmpty()) {
            terminal()
                    .note(file + " has no value for " + absent.size() + " of "
                            + plan.instances().size() + " instances, such as "
                            + absent.get(0).name() + ".");
        }
        return known;
    }

    private static List<String> summary(Findings findings, StudyReport report, String written) {
        List<String> lines = new ArrayList<>();
        findings.contradictions().stream().limit(MOST_LISTED).forEach(each -> lines.add("contradiction: " + each));
        TextTable table = new TextTable();
        // Every row is of the same group.
        report.overall().texts().forEach(row -> table.row(row.stream().skip(1).toArray(String[]::new)));
        lines.addAll(table.lines());
        lines.addAll(report.notes());
        lines.add(written);
        return lines;
    }
}
