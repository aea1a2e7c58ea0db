package dev.gapless.verify;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the enumerations share: the best schedule so far, the stop signal and the wording of a refusal. */
final class EnumerationState {
    /** The most schedules or steps that an enumeration takes on, as a power of ten. */
    static final double MAX_LOG_SIZE = 9;

    private static final int POLL_INTERVAL = 2048;

    private final Instance instance;
    private final BooleanSupplier stop;
    private final Consumer<Schedule> improved;
    private Enumerator.@Nullable Optimum best;
    private long steps;
    private boolean stopped;

    EnumerationState(Instance instance, BooleanSupplier stop, Consumer<Schedule> improved) {
        this.instance = instance;
        this.stop = stop;
        this.improved = improved;
    }

    /** Counts a step, and tells whether to go on. */
    boolean step() {
        if (!stopped && steps++ % POLL_INTERVAL == 0) {
            stopped = stop.getAsBoolean();
        }
        return !stopped;
    }

    boolean beatsBest(BigDecimal cost) {
        return best == null || cost.compareTo(best.objective()) < 0;
    }

    /** Takes a new best schedule, once the verifier agrees with the cost that was counted on the way to it. */
    void improve(BigDecimal cost, List<Schedule.Entry> entries) {
        Schedule schedule = new Schedule(entries);
        Verdict verdict = Verifier.check(instance, schedule);
        BigDecimal objective = Decimals.plain(cost);
        if (verdict.objective() == null || verdict.objective().compareTo(objective) != 0) {
            throw new InternalFault("enumeration counted " + objective + ", but the verifier says " + verdict);
        }
        best = new Enumerator.Optimum(objective, schedule);
        improved.accept(schedule);
    }

    Enumerator.Answer answer() {
        return new Enumerator.Answer(stopped ? Optional.empty() : Optional.ofNullable(best), !stopped && best == null);
    }

    static Schedule.Entry entry(
            String job, int route, int operation, String machine, BigDecimal start, BigDecimal end) {
        return new Schedule.Entry(job, route, operation, machine, Decimals.plain(start), Decimals.plain(end));
    }

    /** Sizes are decimal logarithms, since they outgrow a double. */
    static Optional<String> refusal(String what, double logSize, double logLimit) {
        if (logSize <= logLimit) {
            return Optional.empty();
        }
        return Optional.of("this instance has about " + magnitude(logSize) + " " + what + ", and enumeration stops at "
                + magnitude(logLimit) + ".");
    }

    static double logFactorial(int count) {
        return IntStream.rangeClosed(2, count).mapToDouble(Math::log10).sum();
    }

    private static String magnitude(double log) {
        return String.format(Locale.ROOT, "%.1fe%d", Math.pow(10, log % 1), (long) log);
    }
}
