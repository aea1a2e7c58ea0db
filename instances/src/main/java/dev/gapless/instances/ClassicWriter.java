package dev.gapless.instances;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a shop with one route a job in the standard text format or as .fjs. Neither holds anything but times. */
final class ClassicWriter {
    private static final Pattern NUMBERED = Pattern.compile("M[1-9]\\d{0,4}");

    private final ShopInstance shop;
    private final Map<String, Integer> numbers = new HashMap<>();

    ClassicWriter(ShopInstance shop) {
        this.shop = shop;
        List<String> machines = shop.machines();
        boolean numbered = machines.stream().allMatch(NUMBERED.asMatchPredicate());
        machines.forEach(
                name -> numbers.put(name, numbered ? Integer.parseInt(name.substring(1)) : numbers.size() + 1));
    }

    /** Machines count from 0. */
    String standard() {
        return header() + "\n"
                + lines(operations -> operations.stream()
                        .map(step -> pair(step.options().get(0), 0))
                        .collect(Collectors.joining(" ")));
    }

    /** Machines count from 1. The third number is the mean choice of machines. */
    String fjs() {
        double choice = shop.jobs().stream()
                .flatMap(job -> operations(job).stream())
                .mapToInt(step -> step.options().size())
                .average()
                .orElseThrow();
        return header() + " " + Decimals.text(BigDecimal.valueOf(Math.round(100 * choice), 2)) + "\n"
                + lines(operations -> operations.size()
                        + operations.stream()
                                .map(step -> "  " + step.options().size()
                                        + step.options().stream()
                                                .map(option -> " " + pair(option, 1))
                                                .collect(Collectors.joining()))
                                .collect(Collectors.joining()));
    }

    private String header() {
        return shop.jobs().size() + " " + Collections.max(numbers.values());
    }

    private String lines(Function<List<ShopInstance.Operation>, String> line) {
        return shop.jobs().stream()
                .map(job -> line.apply(operations(job)) + "\n")
                .collect(Collectors.joining());
    }

    private String pair(ShopInstance.Option option, int first) {
        return (Objects.requireNonNull(numbers.get(option.machine())) - 1 + first) + " "
                + Decimals.text(option.duration());
    }

    private static List<ShopInstance.Operation> operations(ShopInstance.Job job) {
        return job.routes().get(0).operations();
    }
}
