package dev.gapless.models.shop;

import dev.gapless.core.problem.Shop;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;

/**
 * C[o], the end of each operation in a big-M model, with the windows from which the big-M values are derived.
 *
 * <p>An operation off the chosen route has no duration and meets no machine, so it can rest at its earliest end. The
 * big-M values that switch off its costs rely on that.
 */
final class EndTimes {
    private final Shop shop;
    private final MipChoices choices;
    private final MipWindows windows;
    private final Variable[] end;

    EndTimes(Shop shop, MipModel model, MipChoices choices, MipWindows windows) {
        this.shop = shop;
        this.choices = choices;
        this.windows = windows;
        end = new Variable[shop.operations()];
        for (int op = 0; op < end.length; op++) {
            end[op] = choices.timesAreDecisions()
                    ? model.integer(earliest(op), latest(op), "C", op)
                    : model.continuous(earliest(op), latest(op), "C", op);
        }
    }

    MipChoices choices() {
        return choices;
    }

    MipWindows windows() {
        return windows;
    }

    Variable of(int op) {
        return end[op];
    }

    /** S[o] = C[o] − p[o] */
    Linear start(int op) {
        return Sum.of(end[op]).minus(choices.duration(op));
    }

    /** 1 − z[r], for the operation's route. */
    Linear skipped(int op) {
        return choices.follows(shop.routeOf(op)).not();
    }

    long earliestStart(int op) {
        return windows.earliestStart(op);
    }

    long earliest(int op) {
        return windows.earliestEnd(op);
    }

    /** A route too long for its window still needs somewhere to rest. */
    long latest(int op) {
        return Math.max(earliest(op), windows.latestEnd(op));
    }
}
