package dev.gapless.verify;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Verdict;

/** Checks a schedule from anywhere against the problem's definition, in O(n log n) and in exact decimals. */
public final class Verifier {
    private Verifier() {}

    /**
     * Lists every violation or, when there is none, gives the objective.
     *
     * @throws InputException if a time has hundreds of digits
     */
    public static Verdict check(Instance instance, Schedule schedule) {
        Audit audit = new Audit(instance, schedule);
        if (instance instanceof ShopInstance shop) {
            return new ShopCheck(shop, audit).verdict();
        }
        if (instance instanceof ParallelInstance parallel) {
            return new ParallelCheck(parallel, audit).verdict();
        }
        return new PreemptiveCheck((PreemptiveInstance) instance, audit).verdict();
    }
}
