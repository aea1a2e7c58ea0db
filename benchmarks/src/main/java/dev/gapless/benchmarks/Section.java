package dev.gapless.benchmarks;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A Markdown table whose rows come in named sets, each measured only when asked for. */
record Section(List<String> columns, Map<String, Supplier<List<String>>> sets, List<Supplier<List<String>>> closing) {
    Section(String... columns) {
        this(List.of(columns), new LinkedHashMap<>(), List.of());
    }

    Section add(String set, Supplier<List<String>> rows) {
        sets.put(set, rows);
        return this;
    }

    /** With rows that follow whichever sets were measured. */
    Section closeWith(Supplier<List<String>> rows) {
        return new Section(columns, sets, List.of(rows));
    }

    /** Prints the wanted sets as they finish, and nothing if none is wanted. */
    void print(Predicate<String> wanted, PrintWriter out) {
        if (sets.keySet().stream().noneMatch(wanted)) {
            return;
        }
        out.println("| " + String.join(" | ", columns) + " |");
        out.println("|---".repeat(columns.size()) + "|");
        sets.forEach((name, rows) -> {
            if (wanted.test(name)) {
                rows.get().forEach(out::println);
            }
        });
        closing.forEach(rows -> rows.get().forEach(out::println));
        out.println();
    }
}
