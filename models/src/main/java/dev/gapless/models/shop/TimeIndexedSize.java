package dev.gapless.models.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import dev.gapless.models.mip.MipSize;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** No less than the size of a {@link TimeIndexedModel}, family by family, without building it. */
final class TimeIndexedSize {
    private final Shop shop;
    private final MipWindows windows;
    private final double times;
    private MipSize size;

    private TimeIndexedSize(Shop shop) {
        this.shop = shop;
        windows = MipHorizon.windows(shop);
        times = (double) windows.horizon() + 1;
        size = MipChoices.size(shop);
    }

    static MipSize of(Shop shop) {
        TimeIndexedSize count = new TimeIndexedSize(shop);
        count.startsJobsAndMachines();
        count.maxWaits();
        count.precedences();
        count.resources();
        MipChoices.byMachine(shop).forEach(count::setups);
        count.maxTardiness();
        return count.size;
    }

    private void startsJobsAndMachines() {
        double starts = 0;
        double balances = 0;
        double[] machineTimes = new double[shop.machines()];
        for (int op = 0; op < shop.operations(); op++) {
            long mostStarts = 0;
            for (int option = shop.firstOption(op); option < shop.endOption(op); option++) {
                long count = TimeIndexedStarts.count(shop, windows, option);
                starts += (double) count;
                mostStarts = Math.max(mostStarts, count);
                int machine = shop.machine(option);
                machineTimes[machine] = Math.max(machineTimes[machine], (double) (windows.earliestStart(op) + count));
            }
            balances += shop.isFirst(op) ? 0 : (double) mostStarts;
        }
        balances += Math.min(starts, Arrays.stream(machineTimes).sum());
        double options = shop.options();
        size = size.plus(
                new MipSize(starts + balances + options, balances + options, 6 * starts + 2 * (balances + options)));
    }

    private void maxWaits() {
        for (int op = 0; op < shop.operations(); op++) {
            if (!shop.isFirst(op) && shop.limits().maxWait(op) != TimeLimits.NONE) {
                stock(starts(op), starts(op - 1));
            }
        }
    }

    private void precedences() {
        for (int job = 0; job < shop.jobs(); job++) {
            for (int earlier : shop.limits().predecessors(job)) {
                stock(starts(windows.lastOperations(earlier)), starts(windows.firstOperations(job)));
            }
        }
    }

    private void resources() {
        for (int resource = 0; resource < shop.resources().count(); resource++) {
            double holders = starts(Arrays.stream(shop.resources().users(resource)));
            stock(holders, holders);
        }
    }

    private void setups(int machine, List<Integer> options) {
        if (!shop.setups().on(machine)) {
            return;
        }
        double families = (double) options.stream()
                .map(option -> shop.setups().family(shop.operationOf(option)))
                .distinct()
                .count();
        double starts = options.stream()
                .mapToDouble(option -> (double) TimeIndexedStarts.count(shop, windows, option))
                .sum();
        double arrivals = Math.min(starts, families * times);
        double changes = (families + 1) * arrivals;
        double levels = Math.min(changes, (families + 1) * times);
        size = size.plus(new MipSize(changes + levels, arrivals + levels, 2 * (changes + levels)));
    }

    private void maxTardiness() {
        if (shop.objective().weight(Criterion.MAX_TARDINESS) > 0) {
            double closing = starts(IntStream.range(0, shop.operations()).filter(shop::isLast));
            size = size.plus(new MipSize(1, shop.jobs(), shop.jobs() + closing));
        }
    }

    private void stock(double givers, double takers) {
        double levels = Math.min(takers, times);
        size = size.plus(new MipSize(levels, levels, givers + takers + 2 * levels));
    }

    private double starts(IntStream operations) {
        return operations.mapToDouble(this::starts).sum();
    }

    private double starts(int op) {
        return IntStream.range(shop.firstOption(op), shop.endOption(op))
                .mapToDouble(option -> (double) TimeIndexedStarts.count(shop, windows, option))
                .sum();
    }
}
