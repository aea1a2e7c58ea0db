package dev.gapless.cli.methods;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.LimitOptions;
import dev.gapless.cli.shared.MethodNames;
import dev.gapless.cli.shared.MethodSettings;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.compare.Comparer;
import dev.gapless.toolkit.compare.Comparison;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Runs several methods on several instances, and prints one table.")
public final class CompareCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The instances.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--methods",
            completionCandidates = MethodNames.class,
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

    @Override
    public Integer call() {

        List<MethodChoice> choices = MethodChoice.sharing(
                methods.stream().map(MethodChoice::parse).toList(),
                settings.shared(),
                session().catalogue());
        Comparer comparer = new Comparer(session().catalogue(), choices, limits.toOptions());
        List<Instance> instances =
                files.stream().map(file -> reading.read(file, terminal())).toList();
        instances.forEach(comparer::requireUsable);
        List<Comparison> comparisons = instances.stream()
                .map(instance -> comparer.compare(instance, session()))
                .toList();
        comparisons.stream()
                .flatMap(each -> each.rows().stream())
                .flatMap(CompareCommand::remarks)
                .distinct()
                .forEach(terminal()::note);
        print(() -> ComparisonOutput.document(comparisons), () -> ComparisonOutput.table(comparisons));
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
