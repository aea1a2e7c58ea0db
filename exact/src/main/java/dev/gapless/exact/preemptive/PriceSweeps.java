package dev.gapless.exact.preemptive;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;

/** Ever wider {@link Sweep}s. Narrow ones find schedules, and one that turns no prefix away proves the optimum. */
public final class PriceSweeps {
    private static final int MOST_JOBS = 2 * Long.SIZE;
    private static final long MOST_TABLE_ENTRIES = 4_000_000;
    private static final int FIRST_WIDTH = 16;
    private static final int REPRICED_WIDTH = 1024;
    private static final int FORWARDS = 0;
    private static final int BACKWARDS = 1;
    private static final int GROWTH = 4;
    /** Allows for the prefixes that live on as the past of others. */
    private static final int BYTES_PER_PREFIX = 400;
    /** Before a sweep, prices get so many steps for each unit of its width's square root. */
    private static final int STEPS = 25;
    /** The direction with the weaker bound is tried again when its width is so many times smaller. */
    private static final int MOST_LAG = 16;

    private PriceSweeps() {}

    /** Whether optimal schedules are nested, and the jobs and slots few enough. */
    public static boolean suit(PreemptiveMachine problem) {
        return problem.earlinessFromStart()
                && problem.jobs() <= MOST_JOBS
                && !PriceTree.fine(problem)
                && problem.totalWork() * problem.horizon() <= MOST_TABLE_ENTRIES;
    }

    /** Sweeps, from these slot prices, until the run stops or a wider sweep would not fit in a third of the heap. */
    static void run(PreemptiveMachine problem, long[] prices, Run<Pieces> run) {
        long widest =
                Runtime.getRuntime().maxMemory() / 3 / BYTES_PER_PREFIX / (LagrangianRelaxation.longest(problem) + 1);
        Ascent ascent = new SpaceDilation(problem, new LagrangianRelaxation(problem));
        ascent.begin(new EventWindows(problem), Grid.ofSlots(problem.horizon()), prices, run);
        long[] width = {FIRST_WIDTH, FIRST_WIDTH};
        // What each direction's last sweep added to the bound of its prices.
        long[] gain = new long[2];
        int side = BACKWARDS;
        while (!run.stopped() && width[side] < GROWTH * widest) {
            Sweep sweep = new Sweep(
                    problem, ascent.prices, run.upper(), (int) Math.min(width[side], widest), side == BACKWARDS);
            gain[side] = sweep.run(run) - ascent.value();
            width[side] *= GROWTH;
            if (width[side] > width[1 - side] && !run.stopped()) {
                if (width[side] == REPRICED_WIDTH) {
                    reprice(problem, ascent, run);
                }
                ascent.climb((int) (STEPS * Math.sqrt((double) width[side])), run.upper(), run);
                run.bound(ascent.bound());
            }
            int better = gain[BACKWARDS] >= gain[FORWARDS] ? BACKWARDS : FORWARDS;
            side = width[better] >= MOST_LAG * width[1 - better] ? 1 - better : better;
        }
    }

    /** The first prices came from a poorer schedule, and the ascent seldom recovers from that. */
    private static void reprice(PreemptiveMachine problem, Ascent ascent, Run<Pieces> run) {
        UnitSlotPrices fresh = UnitSlotPrices.of(problem, run);
        if (fresh.bound() > ascent.bound()) {
            long[] prices = fresh.prices().stream().mapToLong(Long::longValue).toArray();
            ascent.begin(new EventWindows(problem), Grid.ofSlots(problem.horizon()), prices, run);
        }
    }
}
