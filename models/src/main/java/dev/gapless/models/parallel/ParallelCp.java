package dev.gapless.models.parallel;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.SatParameters;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.search.Indices;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.SearchSettings;
import java.util.Comparator;

/** The {@link CumulativeModel} without its symmetries. */
public final class ParallelCp implements CpFormulation<ParallelMachines, JobList> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("cp", "The cumulative model with symmetry breaking and tuned search.");
    }

    @Override
    public Class<ParallelMachines> problemType() {
        return ParallelMachines.class;
    }

    @Override
    public double size(ParallelMachines problem) {
        return 6.0 * problem.jobs() + 3.0 * problem.machines();
    }

    @Override
    public boolean usesCeiling() {
        return true;
    }

    @Override
    public Built<JobList> build(ParallelMachines problem, CpModel model, long ceiling) {
        CumulativeModel cumulative = new CumulativeModel(problem, model);
        // Machines are alike, so they may finish in order.
        for (int machine = 1; machine < problem.machines(); machine++) {
            model.addLessOrEqual(cumulative.finish[machine - 1], cumulative.finish[machine]);
        }
        // Two jobs of one duration can trade places, and due-date order is then no worse.
        int[] order = Indices.sorted(
                problem.jobs(),
                Comparator.<Integer>comparingLong(problem::duration).thenComparingLong(problem::due));
        for (int rank = 1; rank < order.length; rank++) {
            if (problem.duration(order[rank - 1]) == problem.duration(order[rank])) {
                model.addLessOrEqual(cumulative.start[order[rank - 1]], cumulative.start[order[rank]]);
            }
        }
        return cumulative.built();
    }

    @Override
    public void tune(ParallelMachines problem, Settings settings, SatParameters.Builder parameters) {
        SearchSettings.withoutLp(parameters);
    }
}
