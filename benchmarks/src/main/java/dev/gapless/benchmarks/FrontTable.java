package dev.gapless.benchmarks;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The fronts of the largest flexible shops, with the least value of each objective. */
final class FrontTable {
    private FrontTable() {}

    static Section section(Cases cases, Launcher launcher, double seconds) {
        Section table = new Section(
                "Instance",
                "Points",
                "Proven",
                "State",
                "Time",
                "Least makespan",
                "Least max workload",
                "Least total workload");
        for (String name : List.of("mk06", "mk09", "mk10")) {
            table.add(
                    "fronts-" + name,
                    () -> List.of(row(name, launcher.front(cases.makespan(name).get(0), seconds))));
        }
        return table;
    }

    private static String row(String name, String front) {
        List<String> proven = values(front, "proven");
        return String.format(
                Locale.ROOT,
                "| %s | %d | %d | %s | %.0f s | %s | %s | %s |",
                name,
                proven.size(),
                proven.stream().filter("true"::equals).count(),
                values(front, "complete").contains("true") ? "complete" : "partial",
                Objects.requireNonNull(Launcher.number(front, "seconds")),
                least(front, "makespan"),
                least(front, "max-workload"),
                least(front, "total-workload"));
    }

    private static String least(String front, String objective) {
        return values(front, objective).stream()
                .min(Comparator.comparing(BigDecimal::new))
                .orElse("-");
    }

    private static List<String> values(String front, String key) {
        return Pattern.compile("\"" + key + "\": ([0-9.]+|true|false)")
                .matcher(front)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
