package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.InputException;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What instances are drawn of: the three problems, and shops with every feature and term. */
public enum CheckedProblem {
    SHOP(ProblemKind.SHOP),
    GENERAL_SHOP(ProblemKind.SHOP),
    PARALLEL_ET(ProblemKind.PARALLEL_ET),
    PREEMPTIVE_JIT(ProblemKind.PREEMPTIVE_JIT);

    private final ProblemKind kind;

    CheckedProblem(ProblemKind kind) {
        this.kind = kind;
    }

    ProblemKind kind() {
        return kind;
    }

    /** The name on the command line and in summaries. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static CheckedProblem labelled(String label) {
        List<String> labels = Stream.of(values()).map(CheckedProblem::label).toList();
        if (!labels.contains(label)) {
            throw new InputException("unknown problem \"" + label + "\". " + Spelling.advice(label, labels));
        }
        return values()[labels.indexOf(label)];
    }
}
