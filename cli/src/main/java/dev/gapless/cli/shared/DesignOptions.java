package dev.gapless.cli.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The levels of a random design's factors. */
public final class DesignOptions {
    @Option(names = "--jobs", split = ",", paramLabel = "N", description = "Numbers of jobs.")
    private List<String> jobs = new ArrayList<>();

    @Option(names = "--class", split = ",", paramLabel = "C", description = "Due-date classes of parallel-et, 1 to 4.")
    private List<String> classes = new ArrayList<>();

    @Option(names = "--rdd", split = ",", paramLabel = "R", description = "Due-date ranges of preemptive-jit.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--tef", split = ",", paramLabel = "T", description = "Tardiness factors of preemptive-jit.")
    private List<String> tardiness = new ArrayList<>();

    @Option(names = "--time-seed", split = ",", paramLabel = "N", description = "Taillard's seed of the durations.")
    private List<String> timeSeeds = new ArrayList<>();

    @Option(names = "--machine-seed", split = ",", paramLabel = "N", description = "Taillard's seed of the routes.")
    private List<String> machineSeeds = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Instances for each combination of levels.")
    private @Nullable Integer count;

    /** The factors that were given. Each command declares --machines itself, as tables use the name too. */
    public Map<String, List<String>> levels(List<String> machines) {
        Map<String, List<String>> levels = new TreeMap<>();
        levels.put("jobs", jobs);
        levels.put("machines", machines);
        levels.put("class", classes);
        levels.put("rdd", ranges);
        levels.put("tef", tardiness);
        levels.put("time-seed", timeSeeds);
        levels.put("machine-seed", machineSeeds);
        levels.values().removeIf(List::isEmpty);
        return levels;
    }

    public @Nullable Integer count() {
        return count;
    }
}
