package dev.gapless.cli;

import dev.gapless.core.Instance;
import dev.gapless.core.SolveOptions;
import dev.gapless.instances.OutputFile;
import dev.gapless.toolkit.ModelExport;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a method's model of an instance, for another solver.")
final class ExportCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Option(
            names = "--method",
            completionCandidates = CompletionCommand.MethodNames.class,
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

    @Mixin
    private JsonOption json = new JsonOption();

    ExportCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        OutputFile target = new OutputFile(out, List.of(file));
        Instance instance = reading.read(file, session.terminal());
        target.write(new ModelExport(
                session.catalogue(),
                instance,
                SolveOptions.defaults().withMethod(method).withParameters(parameters),
                target.ending())::writeTo);
        json.print(session.terminal(), () -> Map.of("files", List.of(out.toString())), () -> List.of("wrote " + out));
        return ExitCode.DONE;
    }
}
