package dev.gapless.core;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Changes what is read from a file, as the command line's options of the same names do. Immutable: begin with
 * {@link #NONE}, and each {@code with} method returns a changed copy. Values are checked when a file is read.
 */
public record ReadOptions(
        @Internal @Nullable String objective,
        @Internal @Nullable String weights,
        @Internal @Nullable String dueFactor,
        @Internal @Nullable String instance,
        @Internal @Nullable String format,
        @Internal @Nullable String problem,
        @Internal @Nullable String machines,
        @Internal @Nullable String columns,
        @Internal @Nullable String maxWait) {
    /** Takes the file as it is. */
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null, null, null, null);

    /** From the options' texts; null where one was not given. */
    @Internal
    public ReadOptions {}

    /** Leaves the meanings of a table's columns to their titles. */
    @Internal
    public ReadOptions(
            @Nullable String objective,
            @Nullable String weights,
            @Nullable String dueFactor,
            @Nullable String instance,
            @Nullable String format,
            @Nullable String problem,
            @Nullable String machines) {
        this(objective, weights, dueFactor, instance, format, problem, machines, null, null);
    }

    /** Replaces a shop's objective. */
    public ReadOptions withObjective(ShopObjective chosen) {
        StringJoiner sum = new StringJoiner(",").setEmptyValue("makespan=0");
        for (ShopObjective.Term term : chosen.terms()) {
            sum.add(term.criterion().label()
                    + (chosen.equals(ShopObjective.of(term.criterion())) ? "" : "=" + term.weight()));
        }
        return new ReadOptions(sum.toString(), null, dueFactor, instance, format, problem, machines, columns, maxWait);
    }

    /** Sets each due date of a shop to this factor times the job's shortest duration, and the weights to 4, 2 and 1. */
    public ReadOptions withDueFactor(double factor) {
        return new ReadOptions(
                objective, weights, Double.toString(factor), instance, format, problem, machines, columns, maxWait);
    }

    /** Picks one of a file's instances, by its name or by its position from 1. */
    public ReadOptions withInstance(String nameOrPosition) {
        return new ReadOptions(
                objective, weights, dueFactor, nameOrPosition, format, problem, machines, columns, maxWait);
    }

    /** Names the file's format, such as {@code fjs}, where its content does not settle it. */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(objective, weights, dueFactor, instance, name, problem, machines, columns, maxWait);
    }

    /** Says which problem a table holds. */
    public ReadOptions withProblem(ProblemKind kind) {
        return new ReadOptions(
                objective, weights, dueFactor, instance, format, kind.label(), machines, columns, maxWait);
    }

    /** Gives a table of parallel machines their number. */
    public ReadOptions withMachines(int count) {
        return withMachinesText(Integer.toString(count));
    }

    /** Says what a table's columns mean, as in {@code "Bay=machine,Run_Min=duration,Setup=ignore"}. */
    public ReadOptions withColumns(String meanings) {
        return new ReadOptions(objective, weights, dueFactor, instance, format, problem, machines, meanings, maxWait);
    }

    /** Limits the wait before every operation of a shop but a route's first. 0 makes it a no-wait shop. */
    public ReadOptions withMaxWait(double time) {
        return withMaxWaitText(Double.toString(time));
    }

    @Internal
    public ReadOptions withMaxWaitText(@Nullable String time) {
        return new ReadOptions(objective, weights, dueFactor, instance, format, problem, machines, columns, time);
    }

    @Internal
    public ReadOptions withMachinesText(@Nullable String count) {
        return new ReadOptions(objective, weights, dueFactor, instance, format, problem, count, columns, maxWait);
    }
}
