package dev.gapless.models.extend;

import com.google.ortools.sat.CpModel;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.preemptive.PlainPreemptiveCp;
import dev.gapless.models.preemptive.SlotModel;

/** The preemptive machine's {@code cp-plain} with further constraints. It can support both kinds of earliness. */
public abstract class PreemptiveCpExtension implements CpFormulation<PreemptiveMachine, Pieces> {
    /** Adds the constraints, and any variables that they need. */
    protected abstract void constrain(PreemptiveMachine problem, CpModel model, JobVariables variables);

    @Override
    public final Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public double size(PreemptiveMachine problem) {
        return 1.5 * new PlainPreemptiveCp().size(problem);
    }

    @Override
    public final Built<Pieces> build(PreemptiveMachine problem, CpModel model, long ceiling) {
        SlotModel base = new SlotModel(problem, model);
        base.tieSpansToWork(model);
        Built<Pieces> built = base.built();
        constrain(problem, model, new JobVariables(base::start, base::end, built.objective()));
        return built;
    }
}
