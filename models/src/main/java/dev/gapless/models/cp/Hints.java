package dev.gapless.models.cp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.Internal;
import dev.gapless.core.RefusedException;
import dev.gapless.core.method.Run;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a start's decisions into a hint for every variable. A solver may spend long on a partial one, or drop it. */
@Internal
public final class Hints {
    /** The counter of the variables that a start gave a value. */
    public static final String HINTED = "hinted-variables";

    /** Completing is mostly propagation. Where it is not, the search proper keeps the rest of the time. */
    private static final double SHARE_OF_TIME = 0.25;

    private Hints() {}

    /**
     * The cheapest values of all variables of a model whose decisions are fixed. There are none if time runs out, or
     * if the model leaves that solution out, as a shortened horizon may. Its bounds say nothing about the problem.
     */
    public static Optional<long[]> complete(CpModel fixed, Run<?> run) {
        AtomicReference<long @Nullable []> found = new AtomicReference<>();
        SatParameters.Builder parameters =
                CpSat.parameters(run).setNumWorkers(1).setCpModelProbingLevel(0).setSymmetryLevel(0);
        try {
            CpSat.solve(fixed, parameters, run.within(SHARE_OF_TIME * run.secondsLeft()), new CpSat.Listener() {
                @Override
                public void solution(CpValues values) {
                    found.set(IntStream.range(0, fixed.getBuilder().getVariablesCount())
                            .mapToLong(index -> values.of(fixed.getIntVarFromProtoIndex(index)))
                            .toArray());
                }

                @Override
                public void bound(long proven) {}
            });
        } catch (RefusedException tooLarge) {
            // A floating-point solver may still take the model, without a hint.
            return Optional.empty();
        }
        Optional<long[]> point = Optional.ofNullable(found.get());
        point.ifPresent(values -> run.count(HINTED, values.length));
        return point;
    }

    /** Replaces the model's hint with a value for each variable, in order. */
    public static void give(CpModel model, long[] values) {
        model.clearHints();
        var hint = model.getBuilder().getSolutionHintBuilder();
        for (int index = 0; index < values.length; index++) {
            hint.addVars(index).addValues(values[index]);
        }
    }
}
