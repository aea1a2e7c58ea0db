package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Writes makespan shops briefly: "due weight; A:1 B:2/C:3 | A:4" is a job with two routes and a machine choice. */
public final class ShopText {
    private ShopText() {}

    /** A job without the part up to the semicolon has no due date and weighs 1. */
    public static ShopInstance shop(String... jobs) {
        List<ShopInstance.Job> parsed = new ArrayList<>();
        for (String job : jobs) {
            String[] parts = job.split("; ", -1);
            String[] terms = parts[0].split(" ", -1);
            boolean dated = parts.length > 1;
            parsed.add(new ShopInstance.Job(
                    "J" + (parsed.size() + 1),
                    dated ? new BigDecimal(terms[0]) : null,
                    dated ? new BigDecimal(terms[1]) : BigDecimal.ONE,
                    each(parts[parts.length - 1], " \\| ", ShopText::route)));
        }
        return new ShopInstance("test", new ShopObjective.Makespan(), parsed);
    }

    private static ShopInstance.Route route(String text) {
        return new ShopInstance.Route(
                each(text, " ", step -> new ShopInstance.Operation(each(step, "/", ShopText::option))));
    }

    private static ShopInstance.Option option(String text) {
        String[] parts = text.split(":", -1);
        return new ShopInstance.Option(parts[0], new BigDecimal(parts[1]));
    }

    private static <T> List<T> each(String text, String separator, Function<String, T> parser) {
        return Arrays.stream(text.split(separator, -1)).map(parser).toList();
    }
}
