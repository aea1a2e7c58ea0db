package dev.gapless.models.extend;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.shop.DisjunctiveMip;
import dev.gapless.models.shop.EndTimeMip;
import dev.gapless.models.shop.MipHorizon;
import dev.gapless.models.shop.PairOrder;
import java.util.Optional;
import java.util.function.Function;

/**
 * The shop's {@code mip-disjunctive} with further constraints. It can support every feature of a shop but resumable
 * operations and resources.
 */
public abstract class ShopMipExtension implements MipFormulation<Shop, ShopSolution> {
    /**
     * The model's variables, by the {@link Shop}'s indices. Times are in ticks. Their symbols are C, L, u, x, y, z,
     * Cmax and Wmax, and in a general shop also A, T, Tmax, U, first, next and past.
     */
    public static final class Variables {
        private final EndTimeMip mip;
        private final PairOrder order;
        private final Linear objective;

        private Variables(EndTimeMip mip, PairOrder order, Linear objective) {
            this.mip = mip;
            this.order = order;
            this.objective = objective;
        }

        /** 1 if the job takes this route, and otherwise 0. */
        public Linear follows(int route) {
            return mip.follows(route);
        }

        /** 1 if the option's operation runs on the option's machine, and otherwise 0. */
        public Linear uses(int option) {
            return mip.uses(option);
        }

        /** An operation's end. Leave it free unless its route is followed. */
        public Linear end(int operation) {
            return mip.end(operation);
        }

        /**
         * 1 if the first operation goes before the second when they use the same machine. Empty for two of one job, and
         * for two that can never be in each other's way.
         */
        public Optional<Linear> precedes(int firstOperation, int secondOperation) {
            return order.between(firstOperation, secondOperation);
        }

        /** No less than the schedule's cost, and equal to it at an optimum. */
        public Linear objective() {
            return Sum.of(objective);
        }
    }

    /** Adds the constraints, and any variables that they need. */
    protected abstract void constrain(Shop shop, MipModel model, Variables variables);

    /** A time by which the wanted schedule ends. Constraints that force idle time need a later one than the shop's. */
    protected long horizon(Shop shop) {
        return info().exact() ? MipHorizon.of(shop) : shop.horizon();
    }

    @Override
    public final Class<Shop> problemType() {
        return Shop.class;
    }

    @Override
    public MipSize size(Shop shop) {
        return new DisjunctiveMip().size(shop);
    }

    @Override
    public final Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
        PairOrder order = new PairOrder(shop, model);
        EndTimeMip mip = new EndTimeMip(shop, model, order, horizon(shop));
        constrain(shop, model, new Variables(mip, order, model.objectiveSum()));
        return info().exact() ? mip.coding() : mip.codingThatKeepsTimes();
    }
}
