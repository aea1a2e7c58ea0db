package dev.gapless.verify;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tries every job, and idling, in every slot. Costs are charged slot by slot, so what is still to pay depends only on
 * the time and on the work done on each job, and only the cheapest way to each such state is kept.
 */
final class PreemptiveEnumeration {
    private static final double MAX_LOG_STATES = 6;

    /** The table of choices takes a byte for each time and state. */
    private static final double MAX_LOG_TABLE = 7.7;

    private static final byte IDLE = -1;

    private final List<PreemptiveInstance.Job> jobs;
    private final boolean fromStart;
    private final EnumerationState search;
    private final int horizon;

    /** A state is a mixed-radix number with a digit of work done for each job. These are the place values. */
    private final int[] place;

    private final int states;

    /** What ran in each slot on the cheapest way to each state at the slot's end. */
    private final byte[] choice;

    PreemptiveEnumeration(PreemptiveInstance instance, EnumerationState search) {
        this.search = search;
        jobs = instance.jobs();
        fromStart = instance.earlinessFrom() == PreemptiveInstance.EarlinessFrom.START;
        horizon = (int) horizon(instance);
        place = new int[jobs.size() + 1];
        place[0] = 1;
        for (int job = 0; job < jobs.size(); job++) {
            place[job + 1] = Math.toIntExact(place[job] * (jobs.get(job).duration() + 1));
        }
        states = place[jobs.size()];
        choice = new byte[Math.multiplyExact(horizon, states)];
    }

    static Optional<String> refusal(PreemptiveInstance instance) {
        double logStates = instance.jobs().stream()
                .mapToDouble(job -> Math.log10((double) job.duration() + 1))
                .sum();
        return EnumerationState.refusal("combinations of work done", logStates, MAX_LOG_STATES)
                .or(() -> EnumerationState.refusal(
                        "combinations of time and work done",
                        logStates + Math.log10(horizon(instance)),
                        MAX_LOG_TABLE));
    }

    /** Idling after the last due date gains nothing. */
    private static double horizon(PreemptiveInstance instance) {
        double lastDue = instance.jobs().stream()
                .mapToDouble(job -> (double) job.due())
                .max()
                .orElseThrow();
        return Math.max(0, lastDue)
                + instance.jobs().stream()
                        .mapToDouble(job -> (double) job.duration())
                        .sum();
    }

    void run() {
        @Nullable BigDecimal[] cheapest = new BigDecimal[states];
        cheapest[0] = BigDecimal.ZERO;
        for (int slot = 0; slot < horizon; slot++) {
            @Nullable BigDecimal[] next = new BigDecimal[states];
            for (int state = 0; state < states; state++) {
                if (!search.step()) {
                    return;
                }
                BigDecimal paid = cheapest[state];
                if (paid != null) {
                    fillSlot(slot, state, paid, next);
                }
            }
            cheapest = next;
        }
        search.improve(Objects.requireNonNull(cheapest[states - 1]), pieces());
    }

    private void fillSlot(int slot, int state, BigDecimal paid, @Nullable BigDecimal[] next) {
        BigDecimal ifAllWait = paid;
        for (int job = 0; job < jobs.size(); job++) {
            int done = done(state, job);
            if (done > 0 && done < jobs.get(job).duration()) {
                ifAllWait = ifAllWait.add(jobs.get(job).wip());
            }
        }
        reach(slot, state, IDLE, ifAllWait, next);
        for (int job = 0; job < jobs.size(); job++) {
            int done = done(state, job);
            PreemptiveInstance.Job data = jobs.get(job);
            if (done < data.duration()) {
                BigDecimal othersWait = done > 0 ? ifAllWait.subtract(data.wip()) : ifAllWait;
                reach(slot, state + place[job], job, othersWait.add(charge(data, done, slot)), next);
            }
        }
    }

    /** The earliness and tardiness that are settled by running a job in this slot. */
    private BigDecimal charge(PreemptiveInstance.Job job, int done, int slot) {
        boolean ends = done + 1 == job.duration();
        long lateness = slot + 1L - job.due();
        long early = 0;
        if (fromStart && done == 0) {
            early = job.due() - job.duration() - slot;
        } else if (!fromStart && ends) {
            early = -lateness;
        }
        BigDecimal charge = early > 0 ? job.earliness().multiply(BigDecimal.valueOf(early)) : BigDecimal.ZERO;
        if (ends && lateness > 0) {
            BigDecimal late = BigDecimal.valueOf(lateness);
            return charge.add(job.tardiness().multiply(late).multiply(late));
        }
        return charge;
    }

    private void reach(int slot, int state, int job, BigDecimal cost, @Nullable BigDecimal[] next) {
        BigDecimal known = next[state];
        if (known == null || cost.compareTo(known) < 0) {
            next[state] = cost;
            choice[slot * states + state] = (byte) job;
        }
    }

    private int done(int state, int job) {
        return state % place[job + 1] / place[job];
    }

    /** Follows the choices back from the state with all work done. */
    private List<Schedule.Entry> pieces() {
        Deque<Schedule.Entry> pieces = new ArrayDeque<>();
        int state = states - 1;
        int following = IDLE;
        for (int slot = horizon - 1; slot >= 0; slot--) {
            int job = choice[slot * states + state];
            if (job != IDLE) {
                BigDecimal end = job == following ? pieces.removeFirst().end() : BigDecimal.valueOf(slot + 1L);
                pieces.addFirst(EnumerationState.entry(
                        jobs.get(job).name(), 0, 0, Names.machine(0), BigDecimal.valueOf(slot), end));
                state -= place[job];
            }
            following = job;
        }
        return List.copyOf(pieces);
    }
}
