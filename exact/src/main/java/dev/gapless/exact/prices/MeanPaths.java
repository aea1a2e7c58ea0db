package dev.gapless.exact.prices;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The paths of an ascent's last steps, whose mean is close to the linear relaxation's solution. */
final class MeanPaths {
    private static final int KEPT = 18;

    private final SlotGrid grid;
    private final Shop shop;
    private final CheapestPaths paths;
    private final int[][] options = new int[KEPT][];
    private final int[][] starts = new int[KEPT][];
    private int added;

    /** Per option, in how many of the paths it is. */
    private final int[] uses;

    // Per operation, over the paths that it is in.
    private final int[] runs;
    private final int[] usual;
    private final double[] mean;
    private final double[] deviation;

    MeanPaths(SlotGrid grid, CheapestPaths paths) {
        this.grid = grid;
        this.paths = paths;
        shop = grid.shop;
        uses = new int[shop.options()];
        runs = new int[shop.operations()];
        usual = new int[runs.length];
        mean = new double[runs.length];
        deviation = new double[runs.length];
    }

    void clear() {
        added = 0;
    }

    /** Adds the current paths in place of the oldest. */
    void add() {
        options[added % KEPT] = paths.option.clone();
        starts[added++ % KEPT] = paths.start.clone();
    }

    /** Must be called between adding paths and using them. */
    void summarise() {
        Arrays.fill(uses, 0);
        int size = Math.min(added, KEPT);
        for (int op = 0; op < runs.length; op++) {
            runs[op] = 0;
            usual[op] = shop.firstOption(op);
            double sum = 0;
            for (int index = 0; index < size; index++) {
                int option = options[index][op];
                if (option != ShopSolution.SKIPPED) {
                    runs[op]++;
                    sum += starts[index][op];
                    usual[op] = ++uses[option] > uses[usual[op]] ? option : usual[op];
                }
            }
            mean[op] = sum / Math.max(1, runs[op]);
            deviation[op] = 0;
            for (int index = 0; index < size; index++) {
                deviation[op] += options[index][op] < 0 ? 0 : Math.abs(starts[index][op] - mean[op]) / size;
            }
        }
    }

    double meanStart(int op) {
        return mean[op];
    }

    /** Per operation, its usual option if it is on its job's usual route. */
    int[] usualOptions() {
        int[] chosen = new int[runs.length];
        Arrays.fill(chosen, ShopSolution.SKIPPED);
        for (int job = 0; job < shop.jobs(); job++) {
            int best = shop.firstRoute(job);
            for (int route = best + 1; route < shop.endRoute(job); route++) {
                best = runs[shop.firstOperation(route)] > runs[shop.firstOperation(best)] ? route : best;
            }
            int first = shop.firstOperation(best);
            System.arraycopy(usual, first, chosen, first, shop.endOperation(best) - first);
        }
        return chosen;
    }

    /** A division of an operation's starts or machines on which the paths disagree, or null. */
    Subproblem.@Nullable Division divide(StartWindows windows, int op) {
        int option = usual[op];
        if (runs[op] == 0 || !windows.isOpen(option) || grid.length[option] == 0) {
            return null;
        }
        int cut = Math.max(windows.first[option], Math.min((int) mean[op], windows.last[option] - 1));
        Stretch part = grid.at(option, cut);
        double payment = part == null ? 0 : (double) paths.tariff.payment(option, part, cut);
        double stake = (payment / (double) grid.scale.factor() + 1) * grid.length[option];
        double share = (double) uses[option] / Math.min(added, KEPT);
        double displaced = 4 * share * (1 - share) * grid.length[option];
        if (displaced > deviation[op] && !windows.isSettled(option)) {
            return new Subproblem.Division(Branch.onUse(option), displaced * stake);
        }
        // On a coarse grid the last few slots are lost to rounding, and dividing them gains nothing.
        if (deviation[op] <= (grid.width > 1 ? 2 : 0) || cut == windows.last[option]) {
            return null;
        }
        return new Subproblem.Division(Branch.onStart(option, cut), deviation[op] * stake);
    }
}
