package dev.gapless.models.mip;

import dev.gapless.core.Internal;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer model to minimise, in whole numbers and independent of any solver.
 *
 * <pre>{@code
 * Variable first = model.binary("y", 1, 2);
 * Variable end = model.continuous(3, 20, "C", 1);
 * model.require("order", end.atLeast(Sum.of(3).plus(5, first.not())));
 * model.minimise(Sum.of(end).plus(2, first));
 * }</pre>
 *
 * <p>A variable's name is its symbol, in letters, followed by its indices: {@code y_1_2}. The objective is in cost
 * ticks. Its optimum must be whole, because bounds are rounded up.
 */
public final class MipModel {
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]{1,40}");

    /** The words that LP files reserve. */
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)(min|max)(imi[sz]e|imum)?|st|subject|such|bounds?|free|inf(inity)?|gen(erals?)?|int(egers?)?"
                    + "|bin(ary|aries)?|semis?|sos|end");

    /** Values up to this are exact as doubles. */
    private static final long LARGEST_VALUE = 1L << 53;

    /** Variables and rows between two looks at the stop signal. */
    private static final int POLL_EVERY = 4096;

    private final List<Variable> variables = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<Relation> rows = new ArrayList<>();
    private final List<String> families = new ArrayList<>();
    private Terms objective = Terms.of(new Sum());
    private @Nullable Linear objectiveSum;
    private long coefficients;
    private boolean probed = true;
    private Optional<long[]> hint = Optional.empty();

    private final BooleanSupplier stopped;

    /** Leaves a formulation's {@code build}, which has no other way to hear of a stop. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Internal
    public MipModel() {
        this(() -> false);
    }

    /** A model that throws {@link Abandoned} if it goes on growing after the stop. */
    MipModel(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    /** A variable that is 0 or 1. */
    public Variable binary(String symbol, long... indices) {
        return add(name(symbol, indices), 0, 1, true);
    }

    /** A whole variable within limits. */
    public Variable integer(long lower, long upper, String symbol, long... indices) {
        return add(name(symbol, indices), lower, upper, true);
    }

    /** A variable that need not be branched on. It must be whole at some optimum: CP-SAT takes it as an integer. */
    public Variable continuous(long lower, long upper, String symbol, long... indices) {
        return add(name(symbol, indices), lower, upper, false);
    }

    /** Adds a row, which files name after its family, in letters, and its number. */
    public void require(String family, Relation relation) {
        requireLetters(family);
        if (!relation.vacuous()) {
            rows.add(relation);
            families.add(family);
            coefficients += relation.left.size();
            requireRoom();
        }
    }

    /** Sets the objective, in cost ticks. */
    public void minimise(Linear ticks) {
        objective = Terms.of(ticks);
        objectiveSum = Sum.of(ticks);
    }

    @Internal
    public Linear objectiveSum() {
        if (objectiveSum == null) {
            throw new InternalFault("the model has no objective; call minimise in build.");
        }
        return objectiveSum;
    }

    /** Keeps only the points at which the objective, as set so far, is at most this. */
    @Internal
    public void cutOffAbove(long ticks) {
        require("cutoff", new Relation(objective, Relation.Sense.AT_MOST, ticks));
    }

    @Internal
    public MipSize size() {
        return new MipSize(variables.size(), rows.size(), (double) coefficients);
    }

    /** Tells SCIP not to try out each binary in presolve, and not to presolve again after the root. */
    @Internal
    public void skipProbing() {
        probed = false;
    }

    boolean probed() {
        return probed;
    }

    List<Variable> variables() {
        return variables;
    }

    List<Relation> rows() {
        return rows;
    }

    String rowName(int row) {
        return families.get(row) + "_" + (row + 1);
    }

    Terms objective() {
        return objective;
    }

    /** A point of the finished model, with a value for every variable, for the solver to begin from. */
    Optional<long[]> hint() {
        return hint;
    }

    void hint(long[] point) {
        hint = Optional.of(point);
    }

    private Variable add(String name, long lower, long upper, boolean integer) {
        if (lower > upper || lower < -LARGEST_VALUE || upper > LARGEST_VALUE) {
            throw new InternalFault("variable " + name + " ranges from " + lower + " to " + upper
                    + "; expected a range that is not empty and lies within 2^53 of 0.");
        }
        if (!names.add(name)) {
            throw new InternalFault("two variables are named " + name + "; give them different indices.");
        }
        Variable variable = new Variable(variables.size(), name, lower, upper, integer);
        variables.add(variable);
        requireRoom();
        return variable;
    }

    /** Guards the heap against a formulation whose estimate was too low. */
    private void requireRoom() {
        if ((variables.size() + rows.size() + 1) % POLL_EVERY == 0 && stopped.getAsBoolean()) {
            throw new Abandoned();
        }
        if (!size().within(MipSize.LIMIT)) {
            throw new RefusedException("the model outgrew the limits of " + MipSize.LIMIT + ".");
        }
    }

    private static String name(String symbol, long... indices) {
        requireLetters(symbol);
        if (indices.length == 0 && KEYWORD.matcher(symbol).matches()) {
            throw new InternalFault("\"" + symbol + "\" is a keyword of LP files; choose another symbol.");
        }
        StringBuilder name = new StringBuilder(symbol);
        for (long index : indices) {
            name.append('_').append(Long.toString(index).replace('-', 'm'));
        }
        return name.toString();
    }

    private static void requireLetters(String word) {
        if (!LETTERS.matcher(word).matches()) {
            throw new InternalFault("\"" + word + "\" cannot name a variable or a row; expected 1 to 40 letters.");
        }
    }
}
