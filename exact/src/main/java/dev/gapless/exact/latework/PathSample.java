package dev.gapless.exact.latework;

import dev.gapless.core.problem.Shop;
import org.jspecify.annotations.Nullable;

/** The paths of an ascent's last steps. Their mean is close to the linear relaxation's solution. */
final class PathSample {
    private final Grid grid;
    private final Shop shop;
    private final JobPaths paths;
    private final int[][] options;
    private final int[][] starts;
    private int added;

    PathSample(Grid grid, JobPaths paths, int capacity) {
        this.grid = grid;
        this.paths = paths;
        shop = grid.shop;
        options = new int[shop.operations()][capacity];
        starts = new int[shop.operations()][capacity];
    }

    void clear() {
        added = 0;
    }

    /** Adds the current paths in place of the oldest. An operation that is on none counts as starting when due. */
    void add() {
        int index = added++ % options[0].length;
        for (int op = 0; op < options.length; op++) {
            options[op][index] = paths.option[op];
            starts[op][index] = paths.option[op] < 0 ? paths.rest[op].length : paths.start[op];
        }
    }

    private int size() {
        return Math.min(added, options[0].length);
    }

    /** In slots. */
    double meanStart(int op) {
        long sum = 0;
        for (int index = 0; index < size(); index++) {
            sum += starts[op][index];
        }
        return (double) sum / size();
    }

    /** The share of the paths that use an option. */
    double share(int option) {
        int[] used = options[shop.operationOf(option)];
        int count = 0;
        for (int index = 0; index < size(); index++) {
            count += used[index] == option ? 1 : 0;
        }
        return (double) count / size();
    }

    int usualOption(int op) {
        int usual = shop.firstOption(op);
        for (int option = usual + 1; option < shop.endOption(op); option++) {
            usual = share(option) > share(usual) ? option : usual;
        }
        return usual;
    }

    /** A division of an operation's starts or machines on which the paths disagree, or null. */
    Node.@Nullable Split split(OptionWindows windows, int op) {
        int option = usualOption(op);
        double share = share(option);
        if (share == 0 || !windows.isOpen(option)) {
            return null;
        }
        double mean = meanStart(op);
        double deviation = 0;
        double price = 0;
        int runs = 0;
        for (int index = 0; index < size(); index++) {
            deviation += Math.abs(starts[op][index] - mean) / size();
            if (options[op][index] >= 0) {
                price += (double) paths.price(options[op][index], starts[op][index]);
                runs++;
            }
        }
        double elsewhere = (double) runs / size() - share;
        double displaced = 4 * share * elsewhere * grid.length[option];
        int cut = Math.min((int) mean, windows.last[option] - (windows.isRequired(shop, op) ? 1 : 0));
        cut = Math.max(cut, windows.first[option]);
        double stake =
                (price / runs / (double) grid.scale + 1) * grid.length[option] * (double) shop.weight(shop.jobOf(op));
        if (stake == 0) {
            return null;
        }
        if (displaced > deviation && !windows.isSettled(shop, option)) {
            return new Node.Split(Decision.useOrAvoid(option), displaced * stake);
        }
        // On a coarse grid the last few slots are lost to rounding, and dividing them gains nothing.
        if (deviation <= (grid.width > 1 ? 2 : 0) || (cut == windows.last[option] && windows.isRequired(shop, op))) {
            return null;
        }
        return new Node.Split(Decision.byOrAfter(option, cut), deviation * stake);
    }
}
