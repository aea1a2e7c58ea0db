package dev.gapless.cli;

import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.compare.Comparer;
import dev.gapless.toolkit.compare.Comparison;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Runs several methods on several instances, and prints one table.")
final class CompareCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The instances.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--methods",
            completionCandidates = CompletionCommand.MethodNames.class,
            required = true,
            split = ",",
            paramLabel = "METHOD",
            description = "Names, each with settings if you like: ga:population=100, mip-routes:solver=highs.")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private MethodSettings settings = new MethodSettings();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    CompareCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Terminal terminal = session.terminal();

        List<MethodChoice> choices = MethodChoice.sharing(
                methods.stream().map(MethodChoice::parse).toList(), settings.shared(), session.catalogue());
        Comparer comparer = new Comparer(session.catalogue(), choices, limits.toOptions());
        List<Instance> instances =
                files.stream().map(file -> reading.read(file, terminal)).toList();
        instances.forEach(comparer::requireUsable);
        List<Comparison> comparisons = instances.stream()
                .map(instance -> comparer.compare(instance, session))
                .toList();
        comparisons.stream()
                .flatMap(each -> each.rows().stream())
                .flatMap(CompareCommand::remarks)
                .distinct()
                .forEach(terminal::note);
        json.print(terminal, () -> ComparisonOutput.document(comparisons), () -> ComparisonOutput.table(comparisons));
        if (comparisons.stream().flatMap(each -> each.rows().stream()).anyMatch(Comparison.Row::faulty)) {
            return ExitCode.OUR_FAULT;
        }
        return comparisons.stream().allMatch(each -> each.contradictions().isEmpty())
                ? ExitCode.DONE
                : ExitCode.CHECK_FAILED;
    }

    private static Stream<String> remarks(Comparison.Row row) {
        Result result = row.result();
        return result == null ? Stream.ofNullable(row.refusal()) : result.notes().stream();
    }
}
