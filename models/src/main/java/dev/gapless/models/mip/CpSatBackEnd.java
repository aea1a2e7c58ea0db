package dev.gapless.models.mip;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpr;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Unit;
import dev.gapless.models.NativeSolvers;
import dev.gapless.models.cp.CpSat;
import dev.gapless.models.cp.CpValues;
import dev.gapless.models.cp.Hints;
import dev.gapless.models.mip.MipOutcome.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Solves a MIP on CP-SAT, with every variable whole. Its arithmetic is exact, so its word always counts. */
final class CpSatBackEnd implements CpSat.Listener {
    private final CpModel translated = new CpModel();
    private final IntVar[] columns;
    private final long constant;
    private final Consumer<MipValues> points;
    private final LongConsumer bounds;
    private Optional<MipValues> best = Optional.empty();
    private OptionalLong bound = OptionalLong.empty();

    private CpSatBackEnd(MipModel model, Consumer<MipValues> points, LongConsumer bounds) {
        this.points = points;
        this.bounds = bounds;
        columns = model.variables().stream()
                .map(variable -> translated.newIntVar(variable.lower, variable.upper, variable.name))
                .toArray(IntVar[]::new);
        model.rows().forEach(row -> require(translated, row));
        // The constant stays outside, since CP-SAT would hold it as a double.
        Terms objective = model.objective();
        constant = objective.constant;
        IntVar[] priced = Arrays.stream(objective.columns)
                .mapToObj(column -> columns[column])
                .toArray(IntVar[]::new);
        translated.minimize(LinearExpr.weightedSum(priced, objective.coefficients));
        model.hint().ifPresent(point -> Hints.give(translated, point));
    }

    static MipOutcome solve(MipModel model, Run<?> run, Consumer<MipValues> points, LongConsumer bounds) {
        CpSatBackEnd backEnd = new CpSatBackEnd(model, points, bounds);
        return backEnd.conclude(CpSat.solve(backEnd.translated, CpSat.parameters(run), run, backEnd));
    }

    /** The cheapest point that also meets these rows. It is exact, so every back end finds it feasible. */
    static Optional<long[]> complete(MipModel model, List<Relation> decisions, Run<?> run) {
        CpModel fixed = translate(model);
        decisions.forEach(row -> require(fixed, row));
        return Hints.complete(fixed, run);
    }

    static CpModel translate(MipModel model) {
        NativeSolvers.load();
        return new CpSatBackEnd(model, values -> {}, proven -> {}).translated;
    }

    private static void require(CpModel target, Relation row) {
        LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder()
                .addDomain(row.boundedBelow() ? row.right : Long.MIN_VALUE)
                .addDomain(row.boundedAbove() ? row.right : Long.MAX_VALUE);
        Arrays.stream(row.left.columns).forEach(linear::addVars);
        Arrays.stream(row.left.coefficients).forEach(linear::addCoeffs);
        target.getBuilder().addConstraints(ConstraintProto.newBuilder().setLinear(linear));
    }

    static void export(MipModel model, Unit costUnit, Writer out) throws IOException {
        NativeSolvers.load();
        CpSatBackEnd backEnd = new CpSatBackEnd(model, values -> {}, proven -> {});
        backEnd.translated.getBuilder().getObjectiveBuilder().setOffset((double) backEnd.constant);
        CpSat.export(backEnd.translated, costUnit, out);
    }

    @Override
    public synchronized void solution(CpValues values) {
        MipValues point = new MipValues(Arrays.stream(columns)
                .mapToDouble(column -> (double) values.of(column))
                .toArray());
        best = Optional.of(point);
        points.accept(point);
    }

    @Override
    public synchronized void bound(long proven) {
        bound = OptionalLong.of(Math.max(bound.orElse(Long.MIN_VALUE), Math.addExact(proven, constant)));
        bounds.accept(bound.getAsLong());
    }

    private synchronized MipOutcome conclude(CpSat.Outcome outcome) {
        return switch (outcome) {
            case OPTIMAL -> new MipOutcome(Verdict.OPTIMAL, best, bound);
            case INFEASIBLE -> MipOutcome.without(Verdict.INFEASIBLE);
            case STOPPED -> new MipOutcome(best.isPresent() ? Verdict.FEASIBLE : Verdict.UNKNOWN, best, bound);
        };
    }
}
