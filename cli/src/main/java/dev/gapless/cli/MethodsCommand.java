package dev.gapless.cli;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Parameter;
import dev.gapless.core.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the methods and their parameters; with a file, those that apply to it.")
final class MethodsCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "An instance.")
    private @Nullable Path file;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    MethodsCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Map<ProblemKind, List<Method<?, ?>>> listed = new EnumMap<>(ProblemKind.class);
        if (file == null) {
            Stream.of(ProblemKind.values())
                    .forEach(kind -> listed.put(kind, session.catalogue().of(kind)));
        } else {
            Instance instance = reading.read(file, session.terminal());
            listed.put(instance.kind(), session.catalogue().applicableTo(Problem.of(instance)));
        }
        json.print(session.terminal(), () -> document(listed), () -> listing(listed));
        return ExitCode.DONE;
    }

    private static List<String> listing(Map<ProblemKind, List<Method<?, ?>>> listed) {
        TextTable table = new TextTable();
        listed.forEach((kind, methods) -> {
            table.row(kind.label());
            for (Method<?, ?> method : methods) {
                MethodInfo info = method.info();
                table.row("  " + info.name(), info.exact() ? "exact" : "heuristic", info.summary());
                if (!info.solvers().isEmpty()) {
                    table.row("", "", "  --solver " + String.join("|", info.solvers()));
                }
                for (Parameter<?> parameter : info.parameters()) {
                    table.row(
                            "",
                            "",
                            "  --param " + parameter.name() + "=" + parameter.defaultValue() + "  "
                                    + parameter.description());
                }
            }
        });
        return table.lines();
    }

    private static Map<String, Object> document(Map<ProblemKind, List<Method<?, ?>>> listed) {
        List<Object> described = new ArrayList<>();
        listed.forEach((kind, methods) -> methods.forEach(method -> described.add(describe(kind, method.info()))));
        return Map.of("methods", described);
    }

    private static Map<String, Object> describe(ProblemKind kind, MethodInfo info) {
        return Documents.of(
                "name",
                info.name(),
                "problem",
                kind.label(),
                "exact",
                info.exact(),
                "summary",
                info.summary(),
                "solvers",
                info.solvers(),
                "parameters",
                info.parameters().stream().map(MethodsCommand::describe).toList());
    }

    private static Map<String, Object> describe(Parameter<?> parameter) {
        return Documents.of(
                "name",
                parameter.name(),
                "default",
                parameter.defaultValue(),
                "values",
                parameter.expected(),
                "description",
                parameter.description());
    }
}
