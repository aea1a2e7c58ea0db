package dev.gapless.studies.plan;

import dev.gapless.instances.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a plan that is asked for differs from the one that a folder holds. The order of lists does not matter. */
record PlanChange(Plan stored, Plan asked) {
    private static final int MOST_NAMED = 3;

    List<String> differences() {
        List<String> found = new ArrayList<>();
        changed("the time limit", stored.limits().seconds(), asked.limits().seconds(), found);
        changed("threads", stored.limits().threads(), asked.limits().threads(), found);
        changed("iterations", stored.limits().iterations(), asked.limits().iterations(), found);
        if (stored.limits().proofs() != asked.limits().proofs()) {
            found.add(stored.limits().proofs() ? "it was started with --proofs" : "it was started without --proofs");
        }
        compare("methods", Plan::methods, Function.identity(), found);
        compare("plugins", Plan::plugins, name -> name.substring(0, name.lastIndexOf('_')), found);
        compare("seeds", Plan::seeds, String::valueOf, found);
        compare(
                "instances",
                plan -> plan.instances().stream()
                        .map(entry -> List.of(entry.name(), entry.group(), entry.hash()))
                        .toList(),
                identity -> identity.get(0),
                found);
        if (found.isEmpty() && !ids(stored).equals(ids(asked))) {
            found.add("other methods run on some instances");
        }
        return found;
    }

    /** Whether every stored run is asked for again, under the same limits. */
    boolean onlyAdds() {
        return stored.limits().equals(asked.limits())
                && asked.plugins().containsAll(stored.plugins())
                && ids(asked).containsAll(ids(stored));
    }

    private static Set<String> ids(Plan plan) {
        return plan.runs().stream().map(PlannedRun::id).collect(Collectors.toSet());
    }

    private static void changed(String what, @Nullable Number before, @Nullable Number now, List<String> found) {
        if (!Objects.equals(before, now)) {
            found.add(what + " was " + text(before) + " and is now " + text(now));
        }
    }

    private static String text(@Nullable Number number) {
        return number == null ? "not set" : Json.line(number);
    }

    private <T> void compare(String what, Function<Plan, List<T>> part, Function<T, String> name, List<String> found) {
        List<String> gone = lacking(part.apply(stored), part.apply(asked), name);
        List<String> added = lacking(part.apply(asked), part.apply(stored), name);
        list(
                what + " changed",
                gone.stream().filter(new HashSet<>(added)::contains).distinct().toList(),
                found);
        list(what + " dropped", lacking(gone, added, Function.identity()), found);
        list(what + " added", lacking(added, gone, Function.identity()), found);
    }

    private static <T> List<String> lacking(List<T> items, List<T> others, Function<T, String> name) {
        Set<T> known = new HashSet<>(others);
        return items.stream().filter(item -> !known.contains(item)).map(name).toList();
    }

    private static void list(String what, List<String> names, List<String> found) {
        if (!names.isEmpty()) {
            found.add(what + ": " + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                    + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : ""));
        }
    }
}
