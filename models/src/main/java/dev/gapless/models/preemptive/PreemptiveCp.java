package dev.gapless.models.preemptive;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.SearchSettings;

/** The {@link NestedModel} where nesting is optimal, and otherwise the {@link SlotModel}. */
public final class PreemptiveCp implements CpFormulation<PreemptiveMachine, Pieces> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp", "CP-SAT on nested spans; on slots when earliness counts from completion.")
                .supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public double size(PreemptiveMachine problem) {
        return problem.earlinessFromStart() ? NestedModel.size(problem) : SlotModel.size(problem);
    }

    @Override
    public boolean usesCeiling() {
        return true;
    }

    @Override
    public Built<Pieces> build(PreemptiveMachine problem, CpModel model, long ceiling) {
        return problem.earlinessFromStart()
                ? new NestedModel(problem, model).built()
                : new SlotModel(problem, model).built();
    }

    @Override
    public void tune(PreemptiveMachine problem, Settings settings, SatParameters.Builder parameters) {
        SearchSettings.withoutLp(parameters);
    }
}
