package dev.gapless.cli.files;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.MethodNames;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.Instance;
import dev.gapless.core.SolveOptions;
import dev.gapless.instances.OutputFile;
import dev.gapless.toolkit.ModelExport;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a method's model of an instance, for another solver.")
public final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Option(
            names = "--method",
            completionCandidates = MethodNames.class,
            required = true,
            paramLabel = "NAME",
            description = "A cp or mip method.")
    private String method = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .lp or .mps for a MIP, or .pbtxt for CP-SAT.")
    private Path out = Path.of("");

    @Option(names = "--param", paramLabel = "KEY=VALUE", description = "Sets a parameter of the method. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        OutputFile target = new OutputFile(out, List.of(file));
        Instance instance = reading.read(file, terminal());
        target.write(new ModelExport(
                session().catalogue(),
                instance,
                SolveOptions.defaults().withMethod(method).withParameters(parameters),
                target.ending())::writeTo);
        print(() -> Map.of("files", List.of(out.toString())), () -> List.of("wrote " + out));
        return ExitCode.DONE;
    }
}
