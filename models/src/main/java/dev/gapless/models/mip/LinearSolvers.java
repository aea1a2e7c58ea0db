package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.ortools.linearsolver.PartialVariableAssignment;
import dev.gapless.core.InternalFault;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Hands models to OR-Tools' linear solvers. */
final class LinearSolvers {
    /** Held for good, or their finalizers would free them. */
    private static final Set<MPSolver> BROKEN = ConcurrentHashMap.newKeySet();

    private LinearSolvers() {}

    /** The model without the objective's constant, which would only cost precision, and without names. */
    static MPModelProto translate(MipModel model, boolean integral) {
        double[] costs = new double[model.variables().size()];
        Terms objective = model.objective();
        for (int term = 0; term < objective.size(); term++) {
            costs[objective.columns[term]] = (double) objective.coefficients[term];
        }
        MPModelProto.Builder proto = MPModelProto.newBuilder();
        for (Variable variable : model.variables()) {
            proto.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound((double) variable.lower)
                    .setUpperBound((double) variable.upper)
                    .setIsInteger(integral && variable.integer)
                    .setObjectiveCoefficient(costs[variable.index]));
        }
        // A spare integer column: solvers answer a model without one as a linear programme, with no bound.
        proto.addVariable(
                MPVariableProto.newBuilder().setLowerBound(0).setUpperBound(0).setIsInteger(integral));
        for (Relation row : model.rows()) {
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(row.boundedBelow() ? (double) row.right : Double.NEGATIVE_INFINITY)
                    .setUpperBound(row.boundedAbove() ? (double) row.right : Double.POSITIVE_INFINITY);
            for (int term = 0; term < row.left.size(); term++) {
                constraint.addVarIndex(row.left.columns[term]).addCoefficient((double) row.left.coefficients[term]);
            }
            proto.addConstraint(constraint);
        }
        return proto.build();
    }

    /** The spare column is hinted too, or SCIP would take the point as partial and search for the rest. */
    static MPModelProto hinted(MPModelProto model, long[] point) {
        PartialVariableAssignment.Builder hint = PartialVariableAssignment.newBuilder();
        for (int column = 0; column < model.getVariableCount(); column++) {
            hint.addVarIndex(column).addVarValue(column < point.length ? (double) point[column] : 0);
        }
        return model.toBuilder().setSolutionHint(hint).build();
    }

    /** Lends out a solver that holds the model, and frees it afterwards. */
    static <T> T with(String solverId, MPModelProto model, Function<MPSolver, T> use) {
        MPSolver solver = MPSolver.createSolver(solverId);
        if (solver == null) {
            throw new InternalFault("this build of OR-Tools has no " + solverId + ".");
        }
        try {
            solver.suppressOutput();
            String error = solver.loadModelFromProto(model);
            if (!error.isEmpty()) {
                throw new InternalFault(solverId + " calls the model invalid: " + error);
            }
            return use.apply(solver);
        } finally {
            if (!BROKEN.contains(solver)) {
                solver.delete();
            }
        }
    }

    /** After an error of its own, SCIP can be in a state in which freeing it crashes the JVM. */
    static void neverFree(MPSolver solver) {
        BROKEN.add(solver);
    }

    /** Solves with no gap allowed. The default of 1e-4 would pass a near miss as optimal. */
    static MPSolutionResponse solveWithoutGap(MPSolver solver, double seconds) {
        limit(solver, seconds);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.solve(parameters);
            return solver.createSolutionResponseProto();
        } finally {
            parameters.delete();
        }
    }

    static void limit(MPSolver solver, double seconds) {
        // Zero would mean no limit.
        solver.setTimeLimit(Math.max(1, (long) (1000 * Math.min(seconds, 1e9))));
    }
}
