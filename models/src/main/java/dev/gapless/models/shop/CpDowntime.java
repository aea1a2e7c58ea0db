package dev.gapless.models.shop;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.gapless.core.problem.Calendar;
import dev.gapless.core.problem.Shop;
import dev.gapless.models.cp.Expressions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Downtime in a CP model. Pauses and setups count up time, so an option that meets either also has a start u in up
 * time, tied to its clock times by a Boolean for each span k = [from, to) of downtime.
 */
final class CpDowntime {
    private final Shop shop;
    private final CpModel model;
    private final ShopIntervals intervals;

    /** u, by option. */
    private final Map<Integer, IntVar> upStart = new HashMap<>();

    /** The intervals' starts, ends and choices must exist. */
    CpDowntime(Shop shop, CpModel model, ShopIntervals intervals) {
        this.shop = shop;
        this.model = model;
        this.intervals = intervals;
        for (int option = 0; option < shop.options(); option++) {
            if (countsUpTime(shop, option)) {
                tieToClock(option);
            }
        }
    }

    /** About how many variables and constraints it adds. */
    static double size(Shop shop) {
        return IntStream.range(0, shop.options())
                        .filter(option -> countsUpTime(shop, option))
                        .mapToDouble(option -> (shop.pauses(option) ? 10.0 : 5.0)
                                * shop.calendar(shop.machine(option)).spans())
                        .sum()
                + IntStream.range(0, shop.machines())
                        .mapToDouble(machine -> shop.calendar(machine).spans())
                        .sum();
    }

    /** On a machine that is always up, u = s. */
    IntVar upStart(int option) {
        return shop.calendar(shop.machine(option)).alwaysUp()
                ? intervals.start(shop.operationOf(option))
                : Objects.requireNonNull(upStart.get(option));
    }

    /** A machine's downtime as fixed intervals. */
    List<IntervalVar> spans(int machine) {
        Calendar calendar = shop.calendar(machine);
        return IntStream.range(0, calendar.spans())
                .mapToObj(span -> model.newFixedInterval(
                        calendar.downFrom(span),
                        calendar.downTo(span) - calendar.downFrom(span),
                        "down" + machine + "_" + span))
                .toList();
    }

    private static boolean countsUpTime(Shop shop, int option) {
        int machine = shop.machine(option);
        return shop.pauses(option)
                || (shop.duration(option) > 0
                        && shop.setups().on(machine)
                        && !shop.calendar(machine).alwaysUp());
    }

    /** x → the option's first tick is the up tick u, and, if it pauses, its last is the up tick u + p − 1. */
    private void tieToClock(int option) {
        int op = shop.operationOf(option);
        Calendar calendar = shop.calendar(shop.machine(option));
        Domain starts = intervals.start(op).getDomain();
        IntVar up = model.newIntVar(calendar.upTime(starts.min()), calendar.upTime(starts.max()), "u" + option);
        upStart.put(option, up);
        tieTick(option, intervals.start(op), up, starts.max());
        if (shop.pauses(option)) {
            tieTick(
                    option,
                    Expressions.plus(intervals.end(op), -1),
                    Expressions.plus(up, shop.duration(option) - 1),
                    intervals.latestEnd(op) - 1);
        }
    }

    /**
     * With a(k) for "the tick t comes after span k": a(k) → t ≥ to, x ∧ ¬a(k) → t &lt; from, and x → t = its up time +
     * Σ (to − from)·a(k).
     */
    private void tieTick(int option, LinearArgument tick, LinearArgument upTick, long latest) {
        Calendar calendar = shop.calendar(shop.machine(option));
        Literal chosen = intervals.optionChosen(option);
        LinearExprBuilder clock = LinearExpr.newBuilder().add(upTick);
        Literal afterPrevious = chosen;
        for (int span = 0; span < calendar.spans() && calendar.downFrom(span) <= latest; span++) {
            long from = calendar.downFrom(span);
            long to = calendar.downTo(span);
            Literal after = model.newBoolVar("");
            Literal[] before = {chosen, after.not()};
            model.addImplication(after, afterPrevious);
            model.addGreaterOrEqual(tick, to).onlyEnforceIf(after);
            model.addLessThan(tick, from).onlyEnforceIf(before);
            model.addGreaterOrEqual(upTick, calendar.upTime(from)).onlyEnforceIf(after);
            model.addLessThan(upTick, calendar.upTime(from)).onlyEnforceIf(before);
            clock.addTerm(after, to - from);
            afterPrevious = after;
        }
        model.addEquality(tick, clock).onlyEnforceIf(chosen);
    }
}
