package dev.gapless.models.mip;

import dev.gapless.core.Basis;
import dev.gapless.core.InputException;
import dev.gapless.core.Internal;
import dev.gapless.core.method.Run;
import dev.gapless.core.text.Spelling;
import dev.gapless.models.NativeSolvers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The solvers of a {@link MipModel}. */
@Internal
public enum BackEnd {
    SCIP("scip"),
    HIGHS("highs"),
    CBC("cbc"),
    CP_SAT("cp-sat");

    private final String label;

    BackEnd(String label) {
        this.label = label;
    }

    /** The name that {@code --solver} takes. */
    public String label() {
        return label;
    }

    /** What its bounds and proofs of infeasibility rest on. */
    public Basis basis() {
        return this == CP_SAT ? Basis.CP_SAT : Basis.FLOATING_POINT_MIP;
    }

    /** HiGHS and CBC are given none. */
    boolean takesHints() {
        return this == SCIP || this == CP_SAT;
    }

    /** Every name, the default first. */
    public static List<String> labels() {
        return Arrays.stream(values()).map(BackEnd::label).toList();
    }

    /** The back end of this name, or the default for none. */
    public static BackEnd named(@Nullable String label) {
        return Arrays.stream(values())
                .filter(each -> label == null || each.label.equals(label))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no solver \"" + label + "\". " + Spelling.advice(String.valueOf(label), labels())));
    }

    /**
     * Solves a model within the run's time and settings. The run gets notes, but neither solutions nor bounds: only the
     * caller knows what the model's answer means for the problem.
     */
    public MipOutcome solve(MipModel model, Run<?> run) {
        return solve(model, run, values -> {}, bound -> {});
    }

    /** As {@link #solve(MipModel, Run)}, passing on points and bounds as soon as they are known, the last included. */
    public MipOutcome solve(MipModel model, Run<?> run, Consumer<MipValues> points, LongConsumer bounds) {
        if (run.stopped()) {
            return MipOutcome.UNKNOWN;
        }
        NativeSolvers.load();
        MipOutcome outcome = switch (this) {
            case SCIP -> FloatingPoint.solve(this, new Scip(model.probed() ? "" : Scip.NO_PROBING), model, run);
            case HIGHS -> FloatingPoint.solve(this, new Highs(), model, run);
            case CBC -> FloatingPoint.solve(this, new Cbc(), model, run);
            case CP_SAT -> CpSatBackEnd.solve(model, run, points, bounds);
        };
        outcome.values().ifPresent(points);
        outcome.bound().ifPresent(bounds);
        return outcome;
    }
}
