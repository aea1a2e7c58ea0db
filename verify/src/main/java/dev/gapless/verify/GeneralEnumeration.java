package dev.gapless.verify;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Tries every choice of routes and machines in a general shop, and leaves the times to {@link TaskEnumeration}. */
final class GeneralEnumeration {
    /** Each step takes time quadratic in this, and sums of so many times stay far from overflow. */
    private static final int MAX_OPERATIONS = 40;

    private final ShopInstance shop;
    private final EnumerationState search;
    private final Grid grid;
    private final Function<String, UpTime> upTimes;
    private final Map<Task.Place, List<Task>> options = new HashMap<>();
    private final List<Task> chosen = new ArrayList<>();

    GeneralEnumeration(ShopInstance shop, EnumerationState search) {
        this.shop = shop;
        this.search = search;
        grid = Grid.of(shop);
        upTimes = UpTime.of(shop.plant());
    }

    static Optional<String> refusal(ShopInstance shop) {
        return ShopEnumeration.refusal(shop, MAX_OPERATIONS)
                .or(() -> EnumerationState.refusal(
                        "ways to choose, order and time its operations", logSize(shop), EnumerationState.MAX_LOG_SIZE));
    }

    /** An estimate. An order rules out most combinations of windows, so their number counts by its square root. */
    static double logSize(ShopInstance shop) {
        int dueCuts = TaskCosts.earlinessCounts(shop) ? 2 : 0;
        double logWindows = 0;
        for (ShopInstance.Job job : shop.jobs()) {
            logWindows += job.routes().stream()
                    .mapToDouble(route -> route.operations().stream()
                            .mapToDouble(operation -> Math.log10(1.0 + dueCuts + downCuts(shop, operation)))
                            .sum())
                    .reduce(0, Math::max);
        }
        return ShopEnumeration.logSize(shop) + logWindows / 2;
    }

    private static int downCuts(ShopInstance shop, ShopInstance.Operation operation) {
        int spans = operation.options().stream()
                .mapToInt(
                        option -> shop.plant().machine(option.machine()).down().size())
                .reduce(0, Math::max);
        return operation.resumable() ? 2 * spans : spans;
    }

    void run() {
        chooseRoute(0);
    }

    private void chooseRoute(int job) {
        if (job == shop.jobs().size()) {
            new TaskEnumeration(shop, List.copyOf(chosen), grid, search).run();
            return;
        }
        for (int route = 0; route < shop.jobs().get(job).routes().size() && search.step(); route++) {
            chooseMachine(new Task.Place(job, route, 0));
        }
    }

    private void chooseMachine(Task.Place place) {
        for (Task task : options.computeIfAbsent(place, this::tasks)) {
            if (!search.step()) {
                return;
            }
            chosen.add(task);
            if (task.endsJob()) {
                chooseRoute(place.job() + 1);
            } else {
                chooseMachine(new Task.Place(place.job(), place.route(), place.rank() + 1));
            }
            chosen.remove(chosen.size() - 1);
        }
    }

    private List<Task> tasks(Task.Place place) {
        ShopInstance.Route route = shop.jobs().get(place.job()).routes().get(place.route());
        return route.operations().get(place.rank()).options().stream()
                .map(option -> new Task(shop, place, option, upTimes.apply(option.machine()), grid))
                .toList();
    }
}
