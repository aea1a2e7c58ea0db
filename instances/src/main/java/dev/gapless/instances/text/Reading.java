package dev.gapless.instances.text;

import dev.gapless.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An attempt to read every job's line in one layout: the jobs that fit, and the first complaint, if any. */
record Reading(
        Layout layout,
        List<List<List<Pair>>> jobs,
        @Nullable InputException complaint) {
    /** Enough to tell a wrong layout from a damaged file, without an exception for every line of a large one. */
    private static final int MOST_MISFITS = 10;

    static Reading attempt(Layout layout, List<Line> lines, int machines) {
        List<List<List<Pair>>> jobs = new ArrayList<>();
        List<InputException> complaints = new ArrayList<>();
        for (int i = 0; i < lines.size() && complaints.size() < MOST_MISFITS; i++) {
            try {
                jobs.add(layout.job(lines.get(i), machines));
            } catch (InputException misfit) {
                complaints.add(misfit);
            }
        }
        return new Reading(layout, jobs, complaints.isEmpty() ? null : complaints.get(0));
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
                    .place()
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
        for (List<List<Pair>> job : jobs) {
            for (List<Pair> operation : job) {
                for (Pair pair : operation) {
                    if (pair.machine() == machine) {
                        return Optional.of(pair);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
