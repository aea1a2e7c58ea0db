package dev.gapless.cli.methods;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.cli.shared.TextTable;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the methods and their parameters; with a file, those that apply to it.")
public final class MethodsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "An instance.")
    private @Nullable Path file;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        Map<ProblemKind, List<Method<?, ?>>> listed = new EnumMap<>(ProblemKind.class);
        if (file == null) {
            Stream.of(ProblemKind.values())
                    .forEach(kind -> listed.put(kind, session().catalogue().of(kind)));
        } else {
            Instance instance = reading.read(file, terminal());
            listed.put(instance.kind(), session().catalogue().applicableTo(Problem.of(instance)));
        }
        print(() -> document(listed), () -> listing(listed));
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

    private static Document document(Map<ProblemKind, List<Method<?, ?>>> listed) {
        List<Object> described = new ArrayList<>();
        listed.forEach((kind, methods) -> methods.forEach(method -> described.add(describe(kind, method.info()))));
        return new Document().with("methods", described);
    }

    private static Document describe(ProblemKind kind, MethodInfo info) {
        return new Document()
                .with("name", info.name())
                .with("problem", kind.label())
                .with("exact", info.exact())
                .with("summary", info.summary())
                .with("solvers", info.solvers())
                .with(
                        "parameters",
                        info.parameters().stream().map(MethodsCommand::describe).toList());
    }

    private static Document describe(Parameter<?> parameter) {
        return new Document()
                .with("name", parameter.name())
                .with("default", parameter.defaultValue())
                .with("values", parameter.expected())
                .with("description", parameter.description());
    }
}
