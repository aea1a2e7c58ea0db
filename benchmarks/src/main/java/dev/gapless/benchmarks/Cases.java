package dev.gapless.benchmarks;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.instances.Designs;
import dev.gapless.instances.InstanceWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds benchmark instances in the data folder, and draws the generated ones. */
record Cases(Path data, Path scratch) {
    private static final String BEST_KNOWN = "data/best-known-makespan.csv";

    /** The rows of reference/expected.csv whose file name, without its ending, matches. */
    List<Case> reference(String pattern) {
        return listed("reference/expected.csv", pattern);
    }

    /** Likewise for the general shops of reference/general.csv. */
    List<Case> general(String pattern) {
        return listed("reference/general.csv", pattern);
    }

    private List<Case> listed(String table, String pattern) {
        return matching(
                pattern,
                rows(table)
                        .map(cells -> new Case(
                                data.resolve(cells.get(0)),
                                cells.get(1).isEmpty()
                                        ? List.of()
                                        : List.of(cells.get(1).split(" ")),
                                cells.get(3).matches("[0-9.]+") ? new BigDecimal(cells.get(3)) : null)));
    }

    /** The public makespan instances whose name matches. */
    List<Case> makespan(String pattern) {
        return matching(pattern, rows(BEST_KNOWN).map(this::withBestKnown));
    }

    /** The public makespan instances whose optimum is not known. */
    List<Case> open() {
        return rows(BEST_KNOWN)
                .filter(cells -> !cells.get(1).equals(cells.get(2)))
                .map(this::withBestKnown)
                .toList();
    }

    private Case withBestKnown(List<String> cells) {
        Path classic = data.resolve("data/jsp/" + cells.get(0) + ".txt");
        return new Case(
                Files.exists(classic) ? classic : data.resolve("data/fjsp/" + cells.get(0) + ".fjs"),
                List.of(),
                new BigDecimal(cells.get(2)));
    }

    /** Levels read like "jobs=500 class=2,3". Seeds start at 101, away from those that the methods were tuned on. */
    List<Case> generated(String design, int count, String text) {
        return drawn(design, count, text).map(this::saved).toList();
    }

    /** The same in a finer unit; see {@link FineTimes}. */
    List<Case> refined(String design, int count, String text, int factor) {
        return drawn(design, count, text)
                .map(each -> saved(FineTimes.of(each, factor)))
                .toList();
    }

    private static Stream<Instance> drawn(String design, int count, String text) {
        Map<String, List<String>> levels = new HashMap<>();
        Stream.of(text.split(" "))
                .map(factor -> List.of(factor.split("[=,]")))
                .forEach(words -> levels.put(words.get(0), words.subList(1, words.size())));
        return Designs.named(design).generate(levels, count, 101).stream();
    }

    Case saved(Instance instance) {
        try {
            return new Case(
                    Files.writeString(scratch.resolve(instance.name() + ".json"), InstanceWriter.json(instance)),
                    List.of(),
                    null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<Case> matching(String pattern, Stream<Case> cases) {
        return cases.filter(each -> each.name().matches(pattern)).toList();
    }

    private Stream<List<String>> rows(String file) {
        try {
            return Files.readAllLines(data.resolve(file)).stream().skip(1).map(line -> List.of(line.split(",", -1)));
        } catch (IOException failure) {
            throw new InputException(
                    "cannot read " + data.resolve(file) + ". Name the benchmark files' folder with --data.", failure);
        }
    }
}
