package dev.gapless.cli.files;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.InputException;
import dev.gapless.instances.Conversion;
import dev.gapless.instances.OutputFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes an instance in another format, and refuses to drop anything silently.")
public final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .json, .csv, .txt (the standard job-shop format) or .fjs.")
    private Path out = Path.of("");

    @Option(
            names = "--allow-loss",
            description = "Writes even if the format cannot hold it all, such as names, due dates or setups.")
    private boolean allowLoss;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        OutputFile target = new OutputFile(out, List.of(file));
        Conversion conversion = Conversion.of(reading.read(file, terminal()), target.ending());
        if (!conversion.losses().isEmpty()) {
            String loss = out + " cannot hold " + String.join(", ", conversion.losses()) + ".";
            if (!allowLoss) {
                throw new InputException(loss + " Write .json, or pass --allow-loss.");
            }
            terminal().note(loss);
        }
        target.write(conversion.text());
        print(
                () -> new Document().with("files", List.of(out.toString())).with("lost", conversion.losses()),
                () -> List.of("wrote " + out));
        return ExitCode.DONE;
    }
}
