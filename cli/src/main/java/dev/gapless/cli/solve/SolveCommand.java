package dev.gapless.cli.solve;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.LimitOptions;
import dev.gapless.cli.shared.MethodNames;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.ReportFile;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.core.Instance;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.proof.Certificate;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.Json;
import dev.gapless.instances.OutputFile;
import dev.gapless.instances.ResultWriter;
import dev.gapless.report.SolveReport;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Certificates;
import dev.gapless.toolkit.ConflictSearch;
import dev.gapless.toolkit.Submission;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solves an instance, and proves the optimum, or that no schedule exists, if time allows.")
public final class SolveCommand extends Subcommand {
    /** A conflict that was cut short can hold thousands of requirements. */
    private static final int MOST_UNSIFTED = 20;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Option(
            names = "--method",
            completionCandidates = MethodNames.class,
            paramLabel = "NAME",
            description = "See 'gapless methods' (default auto).")
    private String method = "auto";

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "For mip-* methods: scip (default), highs, cbc or cp-sat.")
    private @Nullable String solver;

    @Option(names = "--param", paramLabel = "KEY=VALUE", description = "Sets a parameter of the method. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--start",
            paramLabel = "SOLUTION",
            description = "A schedule in any form that verify takes. The result is never worse.")
    private @Nullable Path start;

    @Option(names = "--out", paramLabel = "FILE", description = "Also writes the result there, as JSON.")
    private @Nullable Path out;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Draws the result, as a page (.html) or as a Gantt chart alone (.svg). Repeatable.")
    private List<Path> reports = new ArrayList<>();

    @Mixin
    private EvidenceOptions evidence = new EvidenceOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        SolveOptions options =
                limits.toOptions().withMethod(method).withSolver(solver).withParameters(parameters);
        List<Path> inputs = start == null ? List.of(file) : List.of(file, start);
        OutputFile saved = out == null ? null : new OutputFile(out, inputs);
        List<OutputFile> drawn = reports.stream()
                .map(path -> ReportFile.of(path, List.of("html", "htm", "svg"), inputs, out))
                .toList();
        Optional<OutputFile> certificateFile = evidence.certificateFile(inputs);
        evidence.requireProofPossible(
                method,
                inputs,
                Stream.concat(Stream.ofNullable(out), reports.stream()).toList());
        Instance instance = reading.read(file, terminal());
        evidence.requireSuits(instance);
        if (start != null) {
            options = options.withStart(Submission.valid(start, instance, terminal()::note));
        }
        CorroboratedResult answer = evidence.solve(session(), instance, options);
        Result first = answer.first();
        if ((first.bound() != null || first.infeasible())
                && answer.confirmation() == null
                && Catalogue.builtIn().of(instance.kind()).stream()
                        .noneMatch(own -> own.info().name().equals(method))) {
            terminal()
                    .note((first.infeasible() ? "infeasibility" : "the bound")
                            + " is the plugin's own word. --confirm and crosscheck put it to the test.");
        }
        // Printed first, so that a full disk does not lose the result.
        print(answer::document, () -> summary(instance, answer));
        if (saved != null) {
            saved.write(Json.write(answer.document()));
        }
        Certificate certificate = answer.certificate();
        if (certificate != null) {
            certificateFile.ifPresent(target -> target.write(Json.write(Certificates.document(certificate))));
        }
        drawn.forEach(target -> draw(new SolveReport(instance, answer.result(), answer.evidence()), target));
        if (answer.dissent().isPresent()) {
            saveDisagreement(instance, answer);
            return ExitCode.CHECK_FAILED;
        }
        if (first.status() == Status.UNKNOWN) {
            terminal()
                    .error("no schedule within the limits. Allow more time, or use the method auto"
                            + (Requirement.of(instance).isEmpty()
                                    ? ", which always has one."
                                    : ". With deadlines, fixed starts or max-waits, there may be none."));
            return ExitCode.NO_SCHEDULE;
        }
        return first.infeasible() ? ExitCode.INFEASIBLE : ExitCode.DONE;
    }

    private void draw(SolveReport report, OutputFile target) {
        if (target.ending().equals("svg")) {
            report.svg().ifPresentOrElse(target::write, () -> terminal().note("there is no schedule to draw as .svg."));
        } else {
            target.write(report.html());
        }
    }

    private void saveDisagreement(Instance instance, CorroboratedResult answer) {
        Path folder = (out == null ? Path.of("here") : out)
                .resolveSibling("disagreement-" + instance.name().replaceAll("[^\\w-]", "_"));
        OutputFile.inFolder(folder, "instance.json").write(InstanceWriter.json(instance));
        OutputFile.inFolder(folder, "first.json").write(Json.write(ResultWriter.document(answer.first())));
        OutputFile.inFolder(folder, "second.json")
                .write(Json.write(ResultWriter.document(answer.dissent().orElseThrow())));
        terminal()
                .error(answer.confirmationText().orElseThrow() + ". The instance and both results are in " + folder
                        + "; please report them.");
    }

    private static List<String> conflict(Instance instance, Result result) {
        List<Requirement> conflict = result.conflict();
        List<String> lines = new ArrayList<>();
        lines.add(new SolveReport(instance, result).verdict());
        int shown = result.notes().contains(ConflictSearch.NOT_MINIMAL) ? MOST_UNSIFTED : conflict.size();
        conflict.stream().limit(shown).forEach(requirement -> lines.add("- " + requirement.describe(instance)));
        if (conflict.size() > shown) {
            lines.add("and " + (conflict.size() - shown) + " more, which --json and --out list.");
        }
        return lines;
    }

    private List<String> summary(Instance instance, CorroboratedResult answer) {
        Result result = answer.result();
        String backEnd = result.provenance().solver();
        TextTable table = new TextTable()
                .row(
                        "instance",
                        instance.name() + " (" + instance.kind().label() + ", "
                                + instance.jobs().size() + (instance.jobs().size() == 1 ? " job)" : " jobs)"))
                .row("method", result.provenance().method() + (backEnd == null ? "" : " on " + backEnd))
                .row("status", result.status().label());
        if (!result.infeasible()) {
            table.row("value", Figures.withParts(result.objective(), result.parts()))
                    .row("bound", Figures.of(result.bound()))
                    .row("gap", Figures.gap(result.objective(), result.bound()));
        }
        table.row("time", Figures.seconds(result.seconds()));
        answer.describe(table);
        List<String> lines = new ArrayList<>(table.lines());
        Schedule schedule = result.schedule();
        if (schedule != null) {
            lines.add("");
            lines.addAll(TextGantt.lines(instance, schedule, terminal().width()));
        }
        if (result.infeasible()) {
            lines.add("");
            lines.addAll(conflict(instance, result));
        }
        return lines;
    }
}
