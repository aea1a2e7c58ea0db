package dev.gapless.models.extend;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.shop.PlainShopCp;
import dev.gapless.models.shop.ShopIntervals;

/**
 * The shop's {@code cp-plain} with further constraints. It can support every feature of a shop, and takes those that
 * its {@code info} names.
 */
public abstract class ShopCpExtension implements CpFormulation<Shop, ShopSolution> {
    /** The model's variables, by the {@link Shop}'s indices. Times are in ticks. */
    public static final class Variables {
        private final ShopIntervals intervals;
        private final LinearArgument objective;

        private Variables(ShopIntervals intervals, LinearArgument objective) {
            this.intervals = intervals;
            this.objective = objective;
        }

        /** Whether the job takes this route. */
        public Literal follows(int route) {
            return intervals.routeChosen(route);
        }

        /** Whether the option's operation runs on the option's machine. */
        public Literal uses(int option) {
            return intervals.optionChosen(option);
        }

        /** An operation's start, which means nothing unless its route is followed. */
        public IntVar start(int operation) {
            return intervals.start(operation);
        }

        /** An operation's end, pauses included, which means nothing unless its route is followed. */
        public LinearArgument end(int operation) {
            return intervals.end(operation);
        }

        /** No less than the schedule's cost, and equal to it at an optimum. */
        public LinearArgument objective() {
            return objective;
        }
    }

    /** Adds the constraints, and any variables that they need. */
    protected abstract void constrain(Shop shop, CpModel model, Variables variables);

    /** A time by which the wanted schedule ends. Constraints that force idle time need a later one than the shop's. */
    protected long horizon(Shop shop) {
        return shop.horizon();
    }

    @Override
    public final Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public double size(Shop shop) {
        return new PlainShopCp().size(shop);
    }

    @Override
    public final Built<ShopSolution> build(Shop shop, CpModel model, long ceiling) {
        Support.CLASSIC.and(info().features().toArray(Feature[]::new)).require(shop.features(), info().name());
        long horizon = horizon(shop);
        ShopIntervals intervals = PlainShopCp.intervals(shop, model, horizon);
        LinearArgument objective = PlainShopCp.complete(shop, model, intervals, horizon);
        constrain(shop, model, new Variables(intervals, objective));
        return new Built<>(
                objective,
                values -> ShopSolutions.notBefore(
                        shop, intervals.decode(values).option(), op -> values.of(intervals.start(op))),
                intervals::encode);
    }
}
