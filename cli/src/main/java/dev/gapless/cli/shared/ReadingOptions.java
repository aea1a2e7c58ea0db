package dev.gapless.cli.shared;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.instances.InstanceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads an instance. */
public final class ReadingOptions {
    @Option(
            names = "--objective",
            paramLabel = "TERM[=W,...]",
            description = "For a shop, in place of the file's: makespan, max-workload, total-workload, late-work,"
                    + " tardiness, tardy-jobs, max-tardiness, flow-time, earliness or setup-time; a sum such as"
                    + " tardiness=1,makespan=0.1; or weighted.")
    private @Nullable String objective;

    @Option(
            names = "--weights",
            paramLabel = "A,B,C",
            description = "Weights of makespan, max workload and total workload (default 0.5,0.3,0.2).")
    private @Nullable String weights;

    @Option(
            names = "--due-factor",
            paramLabel = "F",
            description = "Sets each due date to F times the job's shortest duration, and weights to 4, 2, 1.")
    private @Nullable String dueFactor;

    @Option(
            names = "--max-wait",
            paramLabel = "N",
            description = "For a shop: the longest wait between a job's operations. 0 is no-wait.")
    private @Nullable String maxWait;

    @Option(names = "--instance", paramLabel = "NAME|N", description = "Picks one instance from a file.")
    private @Nullable String instance;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The file's format, where its content does not settle it.")
    private @Nullable String format;

    @Option(names = "--problem", paramLabel = "NAME", description = "For a table: shop, parallel-et or preemptive-jit.")
    private @Nullable String problem;

    @Option(names = "--machines", paramLabel = "M", description = "For a table of parallel-et: the number of machines.")
    private @Nullable String machines;

    @Option(
            names = "--columns",
            paramLabel = "TITLE=MEANING,...",
            description = "For a table: what its columns mean, as in \"Bay=machine,Setup=ignore\".")
    private List<String> columns = new ArrayList<>();

    public ReadOptions options() {
        return new ReadOptions(
                objective,
                weights,
                dueFactor,
                instance,
                format,
                problem,
                machines,
                columns.isEmpty() ? null : String.join(",", columns),
                maxWait);
    }

    public Instance read(Path file, Terminal terminal) {
        return InstanceReader.read(file, options(), terminal::note);
    }
}
