package dev.gapless.cli.files;

import dev.gapless.cli.shared.DesignOptions;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Subcommand;
import dev.gapless.core.Instance;
import dev.gapless.instances.Design;
import dev.gapless.instances.Designs;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draws random instances. A factor that is not given takes all its levels in the design.")
public final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "DESIGN", description = "parallel-et, preemptive-jit, multi-route, plant or taillard.")
    private String name = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path folder = Path.of("");

    @Option(names = "--machines", split = ",", paramLabel = "M", description = "Numbers of machines.")
    private List<String> machines = new ArrayList<>();

    @Mixin
    private DesignOptions factors = new DesignOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The first instance's seed (default 1).")
    private long seed = 1;

    @Override
    public Integer call() {
        Design design = Designs.named(name);

        List<Instance> instances = design.generate(
                factors.levels(machines), Objects.requireNonNullElse(factors.count(), design.defaultCount()), seed);
        List<String> files = new ArrayList<>();
        for (Instance instance : instances) {
            OutputFile.inFolder(folder, instance.name() + ".json").write(InstanceWriter.json(instance));
            files.add(folder.resolve(instance.name() + ".json").toString());
        }
        print(
                () -> Map.of("files", files),
                () -> List.of(
                        "wrote " + (files.size() == 1 ? files.get(0) : files.size() + " instances to " + folder)));
        return ExitCode.DONE;
    }
}
