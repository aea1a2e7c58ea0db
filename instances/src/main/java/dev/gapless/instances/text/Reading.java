package dev.gapless.instances.text;

import dev.gapless.core.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An attempt to read a file's jobs in one layout: the routes that fit, and the first complaint, if any.
 *
 * @param routes each a list of operations, and an operation a list of pairs
 * @param routeCounts how many of the routes belong to each job in turn
 */
record Reading(
        Layout layout,
        List<List<List<Pair>>> routes,
        List<Integer> routeCounts,
        @Nullable InputException complaint) {
    static Reading ofSingleRoutes(Layout layout, List<List<List<Pair>>> routes, @Nullable InputException complaint) {
        return new Reading(layout, routes, Collections.nCopies(routes.size(), 1), complaint);
    }

    static Reading attempt(Layout layout, Supplier<Reading> reader) {
        try {
            return reader.get();
        } catch (InputException misfit) {
            return ofSingleRoutes(layout, List.of(), misfit);
        }
    }

    boolean fits() {
        return complaint == null;
    }

    void requireFit() {
        if (complaint != null) {
            throw new InputException(complaint.getMessage() + " (Read as " + layout.title + ".)", complaint);
        }
    }

    /** The number that the file gives its first machine. */
    int firstMachine(int machines, Consumer<String> notes) {
        Optional<Pair> zero = firstUse(0);
        Optional<Pair> last = firstUse(machines);
        if (zero.isPresent() && last.isPresent()) {
            throw last.get()
                    .error("machine " + machines + " is used here and machine 0 on line "
                            + zero.get().place().line() + "; expected 0 to " + (machines - 1) + " or 1 to " + machines
                            + ".");
        }
        if (zero.isEmpty() && last.isEmpty()) {
            return layout.usualFirstMachine;
        }
        int first = zero.isPresent() ? 0 : 1;
        if (first != layout.usualFirstMachine) {
            notes.accept("machines count from " + first + ", which is unusual in " + layout.title + "; machine " + first
                    + " is M1.");
        }
        return first;
    }

    private Optional<Pair> firstUse(int machine) {
        return routes.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(pair -> pair.machine() == machine)
                .findFirst();
    }
}
