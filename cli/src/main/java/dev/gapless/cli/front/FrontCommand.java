package dev.gapless.cli.front;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.LimitOptions;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.ReportFile;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.instances.FrontReader;
import dev.gapless.instances.FrontWriter;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.Json;
import dev.gapless.instances.OutputFile;
import dev.gapless.report.FrontReport;
import dev.gapless.toolkit.front.FrontSolve;
import dev.gapless.toolkit.front.Grade;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Computes a shop's Pareto front, and proves it complete if time allows.")
public final class FrontCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The shop.")
    private Path file = Path.of("");

    @Option(
            names = "--objectives",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any two or three terms of a shop's objective (default makespan,max-workload,total-workload).")
    private List<String> objectives = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "auto (default), local-search or ngats.")
    private String method = "auto";

    @Option(names = "--param", paramLabel = "KEY=VALUE", description = "Sets a parameter of the method. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--against",
            paramLabel = "FILE",
            description = "Grades another front: our JSON, or a row of numbers per point.")
    private @Nullable Path against;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also writes the front there: plain rows for .csv, otherwise JSON.")
    private @Nullable Path out;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Draws the front and its schedules, as a page (.html).")
    private @Nullable Path report;

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        List<Criterion> criteria = objectives.isEmpty()
                ? Criterion.LOADS
                : objectives.stream().map(Criterion::labelled).toList();
        SolveOptions options = limits.toOptions().withMethod(method).withParameters(parameters);
        List<Path> inputs = against == null ? List.of(file) : List.of(file, against);
        OutputFile saved = out == null ? null : new OutputFile(out, inputs);
        OutputFile page = report == null ? null : ReportFile.of(report, List.of("html", "htm"), inputs, out);
        Instance instance = InstanceReader.read(file, readOptions(criteria), terminal()::note);
        List<List<BigDecimal>> theirs = against == null ? List.of() : FrontReader.read(against, criteria);
        FrontSolve solve = new FrontSolve(instance, criteria, options, session().startNanos());
        Front front = solve.await(running -> session().await(running, progress -> solve.points() + " points"));
        front.notes().forEach(terminal()::note);
        Grade grade = theirs.isEmpty() || front.points().isEmpty() ? null : solve.grade(theirs, front);
        print(() -> FrontOutput.document(front, grade), () -> FrontOutput.summary(front, grade));
        if (saved != null) {
            saved.write(
                    saved.ending().equals("csv")
                            ? FrontWriter.csv(front)
                            : Json.write(FrontOutput.document(front, grade)));
        }
        if (page != null) {
            page.write(new FrontReport(instance, front).html());
        }
        if (front.infeasible()) {
            terminal().note("no schedule exists. Run solve to learn which requirements conflict.");
            return ExitCode.INFEASIBLE;
        }
        if (front.points().isEmpty()) {
            terminal().error("no schedule within the limits. Allow more time.");
            return ExitCode.NO_SCHEDULE;
        }
        return grade == null || grade.impossible().isEmpty() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    /** The reader learns of criteria that need due dates, so that it asks for them and expects --due-factor. */
    private ReadOptions readOptions(List<Criterion> criteria) {
        ReadOptions given = reading.options();
        return criteria.stream()
                .filter(each -> each.needsDueDates() && given.objective() == null && given.weights() == null)
                .findFirst()
                .map(dated -> given.withObjective(ShopObjective.of(dated)))
                .orElse(given);
    }
}
