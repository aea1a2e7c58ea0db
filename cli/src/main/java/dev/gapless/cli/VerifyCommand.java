package dev.gapless.cli;

import dev.gapless.core.Decimals;
import dev.gapless.core.Instance;
import dev.gapless.instances.SolutionReader;
import dev.gapless.verify.Verdict;
import dev.gapless.verify.Verifier;
import dev.gapless.verify.Violation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Checks a schedule against an instance, and gives its objective.")
final class VerifyCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "A result, or any JSON with its \"schedule\" key.")
    private Path solution = Path.of("");

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    VerifyCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Instance instance = reading.read(file, session.terminal());
        var claimed = SolutionReader.read(solution);
        Verdict verdict = Verifier.check(instance, claimed.schedule());
        BigDecimal stated = claimed.objective();
        if (stated != null && verdict.valid() && stated.compareTo(verdict.objective()) != 0) {
            session.terminal()
                    .note(solution + " claims " + Decimals.text(stated) + ", but its schedule's objective is "
                            + Figures.of(verdict.objective()) + ". Was it solved with other --objective options?");
        }
        json.print(session.terminal(), () -> document(verdict), () -> summary(verdict));
        return verdict.valid() ? ExitCode.DONE : ExitCode.CHECK_FAILED;
    }

    private static Map<String, Object> document(Verdict verdict) {
        return Documents.of(
                "valid",
                verdict.valid(),
                "objective",
                verdict.objective(),
                "parts",
                verdict.parts(),
                "violations",
                verdict.violations().stream().map(Violation::message).toList());
    }

    private static List<String> summary(Verdict verdict) {
        if (verdict.valid()) {
            return new TextTable()
                    .row("status", "valid")
                    .row("value", Figures.withParts(verdict.objective(), verdict.parts()))
                    .lines();
        }
        return Stream.concat(
                        Stream.of("status  invalid"),
                        verdict.violations().stream().map(violation -> "- " + violation.message()))
                .toList();
    }
}
