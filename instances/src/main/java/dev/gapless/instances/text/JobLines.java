package dev.gapless.instances.text;

import dev.gapless.core.InputException;
import java.util.ArrayList;
import java.util.List;

/** The layouts that give each job one line. */
final class JobLines {
    /** Enough to tell a wrong layout from a damaged file, without an exception for every line of a large one. */
    private static final int MOST_MISFITS = 10;

    private JobLines() {}

    static Reading attempt(Layout layout, List<Line> lines, int machines) {
        List<List<List<Pair>>> jobs = new ArrayList<>();
        List<InputException> complaints = new ArrayList<>();
        for (int i = 0; i < lines.size() && complaints.size() < MOST_MISFITS; i++) {
            try {
                jobs.add(
                        layout == Layout.FLEXIBLE
                                ? flexible(lines.get(i), machines)
                                : standard(lines.get(i), machines));
            } catch (InputException misfit) {
                complaints.add(misfit);
            }
        }
        return Reading.ofSingleRoutes(layout, jobs, complaints.isEmpty() ? null : complaints.get(0));
    }

    private static List<List<Pair>> standard(Line line, int machines) {
        if (line.words().size() != 2 * machines) {
            throw line.error("the job has " + line.words().size() + " numbers; expected " + 2 * machines
                    + ", a machine and a duration for each of " + machines + " operations.");
        }
        Cursor numbers = line.cursor();
        List<List<Pair>> operations = new ArrayList<>();
        while (operations.size() < machines) {
            operations.add(List.of(numbers.pair(machines)));
        }
        return operations;
    }

    private static List<List<Pair>> flexible(Line line, int machines) {
        Cursor numbers = line.cursor();
        int count = numbers.whole("the number of operations", 1, Integer.MAX_VALUE);
        List<List<Pair>> operations = new ArrayList<>();
        while (operations.size() < count) {
            int choices = numbers.whole("the number of machines for operation " + (operations.size() + 1), 1, machines);
            List<Pair> options = new ArrayList<>();
            while (options.size() < choices) {
                options.add(numbers.pair(machines));
            }
            operations.add(options);
        }
        numbers.requireEnd("operation " + count);
        return operations;
    }
}
