package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.gapless.core.InternalFault;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.models.NativeSolvers;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One HiGHS object, reached through the C interface of the library in OR-Tools. Codes are that interface's. */
final class HighsSession implements AutoCloseable {
    private static final int ERROR = -1;
    private static final int BY_ROWS = 2;
    private static final int MINIMISE = 1;
    private static final int FEASIBLE_POINT = 2;
    private static final int ON_BETTER_POINT = 4;
    private static final int ON_CHANCE_TO_STOP = 6;

    private final NativeLibrary library = library();
    private final Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
    private int columns;

    /** The C interface's callback. */
    interface Events extends Callback {
        void invoke(int kind, Pointer message, Pointer news, Pointer answer, Pointer unused);
    }

    void set(String option, Object value) {
        if (call("Highs_setStringOptionValue", option, value.toString()) == ERROR) {
            throw new InternalFault("HiGHS rejects its setting " + option + "=" + value + ".");
        }
    }

    /** Tells whether HiGHS takes the model, which it does not if a coefficient is huge. */
    boolean load(MPModelProto model) {
        List<MPVariableProto> variables = model.getVariableList();
        List<MPConstraintProto> rows = model.getConstraintList();
        int[] firstEntry = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            firstEntry[row + 1] = firstEntry[row] + rows.get(row).getVarIndexCount();
        }
        columns = variables.size();
        int status = call(
                "Highs_passMip",
                columns,
                rows.size(),
                firstEntry[rows.size()],
                BY_ROWS,
                MINIMISE,
                0.0,
                variables.stream()
                        .mapToDouble(MPVariableProto::getObjectiveCoefficient)
                        .toArray(),
                variables.stream().mapToDouble(MPVariableProto::getLowerBound).toArray(),
                variables.stream().mapToDouble(MPVariableProto::getUpperBound).toArray(),
                rows.stream().mapToDouble(MPConstraintProto::getLowerBound).toArray(),
                rows.stream().mapToDouble(MPConstraintProto::getUpperBound).toArray(),
                firstEntry,
                rows.stream()
                        .flatMap(row -> row.getVarIndexList().stream())
                        .mapToInt(Integer::intValue)
                        .toArray(),
                rows.stream()
                        .flatMap(row -> row.getCoefficientList().stream())
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                variables.stream()
                        .mapToInt(variable -> variable.getIsInteger() ? 1 : 0)
                        .toArray());
        return status != ERROR;
    }

    /** Searches until done, out of time or told to stop, and returns the model's status. */
    int run(BooleanSupplier stop, Consumer<double[]> betterPoints) {
        Events events = (kind, message, news, answer, unused) -> {
            if (kind == ON_BETTER_POINT) {
                betterPoints.accept(library.getFunction("Highs_getCallbackDataOutItem")
                        .invokePointer(new Object[] {news, "mip_solution"})
                        .getDoubleArray(0, columns));
            } else if (kind == ON_CHANCE_TO_STOP && stop.getAsBoolean()) {
                // The answer's first field is user_interrupt.
                answer.setInt(0, 1);
            }
        };
        call("Highs_setCallback", events, highs);
        call("Highs_startCallback", ON_BETTER_POINT);
        call("Highs_startCallback", ON_CHANCE_TO_STOP);
        try {
            call("Highs_run");
        } finally {
            // JNA frees a callback that Java no longer refers to.
            Reference.reachabilityFence(events);
        }
        return call("Highs_getModelStatus");
    }

    Optional<double[]> point() {
        int[] status = new int[1];
        if (call("Highs_getIntInfoValue", "primal_solution_status", status) != 0 || status[0] != FEASIBLE_POINT) {
            return Optional.empty();
        }
        double[] values = new double[columns];
        int rows = call("Highs_getNumRow");
        call("Highs_getSolution", values, new double[columns], new double[rows], new double[rows]);
        return Optional.of(values);
    }

    /** The dual bound, or minus infinity. It stands at 0 until a search has run, which the node count tells. */
    double bound() {
        long[] nodes = {-1};
        double[] bound = new double[1];
        boolean known = call("Highs_getInt64InfoValue", "mip_node_count", nodes) == 0
                && nodes[0] >= 0
                && call("Highs_getDoubleInfoValue", "mip_dual_bound", bound) == 0;
        return known ? bound[0] : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void close() {
        library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }

    private int call(String function, Object... arguments) {
        return library.getFunction(function)
                .invokeInt(Stream.concat(Stream.of(highs), Stream.of(arguments)).toArray());
    }

    private static NativeLibrary library() {
        try {
            return NativeLibrary.getInstance(NativeSolvers.library("highs").toString());
        } catch (IOException | LinkageError failure) {
            throw new SolverUnavailableException(
                    "HiGHS cannot be loaded (" + failure.getMessage() + "). Set the Java property jna.tmpdir to a"
                            + " folder in which you may write and run programs, or use another --solver.",
                    failure);
        }
    }
}
