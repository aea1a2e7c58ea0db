package dev.gapless.cli;

import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.Status;
import dev.gapless.instances.Json;
import dev.gapless.instances.ResultWriter;
import dev.gapless.instances.SolutionReader;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.SolveOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solves an instance, and proves the optimum if time allows.")
final class SolveCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Option(names = "--method", paramLabel = "NAME", description = "See 'gapless methods' (default auto).")
    private String method = "auto";

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "For mip-* methods: scip (default)," + " highs, cbc or cp-sat.")
    private @Nullable String solver;

    @Option(names = "--param", paramLabel = "KEY=VALUE", description = "Sets a parameter of the method. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--start",
            paramLabel = "SOLUTION",
            description = "A schedule that the result will be" + " no worse than.")
    private @Nullable Path start;

    @Option(names = "--out", paramLabel = "FILE", description = "Also writes the result there, as JSON.")
    private @Nullable Path out;

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    SolveCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Terminal terminal = session.terminal();
        SolveOptions options =
                limits.toOptions().withMethod(method).withSolver(solver).withParameters(parameters);
        OutputFile saved =
                out == null ? null : new OutputFile(out, start == null ? List.of(file) : List.of(file, start));
        Instance instance = reading.read(file, terminal);
        if (start != null) {
            options = options.withStart(SolutionReader.read(start).schedule());
        }
        Result result = session.await(Solve.start(session.catalogue(), instance, options, session.startNanos()));
        result.notes().forEach(terminal::note);
        // Printed first, so that a full disk does not lose the result.
        json.print(terminal, () -> ResultWriter.document(result), () -> summary(instance, result));
        if (saved != null) {
            saved.write(Json.write(ResultWriter.document(result)));
        }
        if (result.status() == Status.UNKNOWN) {
            terminal.error("no schedule within the limits. Allow more time, or use the method auto, which"
                    + " always has one.");
            return ExitCode.NO_SCHEDULE;
        }
        return ExitCode.DONE;
    }

    private List<String> summary(Instance instance, Result result) {
        String backEnd = result.provenance().solver();
        List<String> lines = new ArrayList<>(new TextTable()
                .row(
                        "instance",
                        instance.name() + " (" + instance.kind().label() + ", "
                                + instance.jobs().size() + (instance.jobs().size() == 1 ? " job)" : " jobs)"))
                .row("method", backEnd == null ? method : method + " on " + backEnd)
                .row("status", result.status().label())
                .row("value", Figures.withParts(result.objective(), result.parts()))
                .row("bound", Figures.of(result.bound()))
                .row("gap", Figures.gap(result.objective(), result.bound()))
                .row("time", Figures.seconds(result.seconds()))
                .lines());
        Schedule schedule = result.schedule();
        if (schedule != null) {
            lines.add("");
            lines.addAll(TextGantt.lines(instance, schedule, session.terminal().width()));
        }
        return lines;
    }
}
