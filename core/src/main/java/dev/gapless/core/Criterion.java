package dev.gapless.core;

import dev.gapless.core.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** One of the three objectives of a shop's Pareto front. */
public enum Criterion {
    MAKESPAN("makespan"),
    MAX_WORKLOAD("max-workload"),
    TOTAL_WORKLOAD("total-workload");

    private final String label;

    Criterion(String label) {
        this.label = label;
    }

    /** The name in files and on the command line. */
    public String label() {
        return label;
    }

    @Internal
    public static Criterion labelled(String label) {
        List<String> labels = Stream.of(values()).map(Criterion::label).toList();
        return Stream.of(values())
                .filter(each -> each.label.equals(label))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("unknown objective \"" + label + "\". " + Spelling.advice(label, labels)));
    }
}
