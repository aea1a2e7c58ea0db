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

/** The {@link SlotModel} as it stands. */
public final class PlainPreemptiveCp implements CpFormulation<PreemptiveMachine, Pieces> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp-plain", "A Boolean per job and slot, on CP-SAT's default settings: the baseline.")
                .taking(SearchSettings.LP)
                .supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public double size(PreemptiveMachine problem) {
        return SlotModel.size(problem);
    }

    @Override
    public void tune(PreemptiveMachine problem, Settings settings, SatParameters.Builder parameters) {
        SearchSettings.plain(settings, parameters);
    }

    @Override
    public Built<Pieces> build(PreemptiveMachine problem, CpModel model, long ceiling) {
        return new SlotModel(problem, model).built();
    }
}
