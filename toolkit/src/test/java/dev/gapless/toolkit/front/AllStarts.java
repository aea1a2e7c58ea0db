package dev.gapless.toolkit.front;

import dev.gapless.core.Criterion;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.Verdict;
import dev.gapless.core.text.Decimals;
import dev.gapless.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of all of a {@linkplain TinyShops tiny shop's} schedules, by showing the verifier every start time. */
final class AllStarts {
    private static final int LAST_DATE = 5;
    private static final int LONGEST_SETUP = 2;

    private final ShopInstance shop;
    private final double step;
    private final double lastStart;
    private final List<Schedule.Entry> placed = new ArrayList<>();
    private final Set<Map<String, BigDecimal>> met = new HashSet<>();

    AllStarts(ShopInstance given, double step, double lastStart) {
        shop = given.withObjective(ShopObjective.of(
                Stream.of(Criterion.values()).collect(Collectors.toMap(each -> each, each -> BigDecimal.ONE))));
        this.step = step;
        this.lastStart = lastStart;
        placeJob(0);
    }

    List<List<BigDecimal>> front(List<Criterion> criteria) {
        List<List<BigDecimal>> front = new ArrayList<>();
        for (Map<String, BigDecimal> parts : met) {
            List<BigDecimal> point = criteria.stream()
                    .map(each -> Decimals.plain(parts.get(each.label())))
                    .toList();
            if (front.stream().noneMatch(other -> asGood(other, point))) {
                front.removeIf(other -> asGood(point, other));
                front.add(point);
            }
        }
        return front;
    }

    private static boolean asGood(List<BigDecimal> point, List<BigDecimal> other) {
        return IntStream.range(0, point.size()).allMatch(axis -> point.get(axis).compareTo(other.get(axis)) <= 0);
    }

    private void placeJob(int job) {
        if (job == shop.jobs().size()) {
            if (!idlesInVain()) {
                Verdict verdict = Verifier.check(shop, new Schedule(placed));
                if (verdict.valid()) {
                    met.add(verdict.parts());
                }
            }
            return;
        }
        for (int route = 0; route < shop.jobs().get(job).routes().size(); route++) {
            place(job, route, 0, shop.jobs().get(job).release().doubleValue());
        }
    }

    /** Whether everything stands still, after all given dates, for longer than any setup or wait. */
    private boolean idlesInVain() {
        for (Schedule.Entry entry : placed) {
            double start = entry.start().doubleValue();
            double busyUntil = LAST_DATE;
            for (Schedule.Entry other : placed) {
                if (other.start().doubleValue() < start) {
                    busyUntil = Math.max(busyUntil, other.end().doubleValue());
                }
            }
            if (start > busyUntil + LONGEST_SETUP) {
                return true;
            }
        }
        return false;
    }

    private void place(int job, int route, int rank, double ready) {
        List<ShopInstance.Operation> operations =
                shop.jobs().get(job).routes().get(route).operations();
        if (rank == operations.size()) {
            placeJob(job + 1);
            return;
        }
        for (ShopInstance.Option option : operations.get(rank).options()) {
            for (double start = ready; start <= lastStart; start += step) {
                double end = end(option, operations.get(rank).resumable(), start);
                Schedule.Entry entry = new Schedule.Entry(
                        shop.jobs().get(job).name(),
                        route + 1,
                        rank + 1,
                        option.machine(),
                        BigDecimal.valueOf(start),
                        BigDecimal.valueOf(end));
                if (placed.stream().noneMatch(other -> overlap(entry, other))) {
                    placed.add(entry);
                    place(job, route, rank + 1, end);
                    placed.remove(placed.size() - 1);
                }
            }
        }
    }

    private static boolean overlap(Schedule.Entry one, Schedule.Entry other) {
        return one.machine().equals(other.machine())
                && one.start().max(other.start()).compareTo(one.end().min(other.end())) < 0;
    }

    /** A tiny shop's machine is down at most once. */
    private double end(ShopInstance.Option option, boolean resumable, double start) {
        double end = start + option.duration().doubleValue();
        return end
                + shop.plant().machine(option.machine()).down().stream()
                        .filter(span -> resumable
                                && start < span.from().doubleValue()
                                && span.from().doubleValue() < end)
                        .mapToDouble(span -> span.to().subtract(span.from()).doubleValue())
                        .sum();
    }
}
