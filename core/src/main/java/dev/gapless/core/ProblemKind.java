package dev.gapless.core;

import dev.gapless.core.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** The three shapes of problem. */
public enum ProblemKind {
    SHOP("shop"),
    PARALLEL_ET("parallel-et"),
    PREEMPTIVE_JIT("preemptive-jit");

    private final String label;

    ProblemKind(String label) {
        this.label = label;
    }

    /** The name in files and on the command line. */
    public String label() {
        return label;
    }

    @Internal
    public static ProblemKind labelled(String label) {
        for (ProblemKind kind : values()) {
            if (kind.label.equals(label)) {
                return kind;
            }
        }
        List<String> labels = Stream.of(values()).map(ProblemKind::label).toList();
        throw new InputException("unknown problem \"" + label + "\". " + Spelling.advice(label, labels));
    }
}
