package dev.gapless.instances.text;

import java.util.ArrayList;
import java.util.List;

/** How a job's line is laid out. A job is a list of operations, and an operation a list of pairs. */
enum Layout {
    STANDARD("the standard job-shop format", 0, ".jsp") {
        @Override
        List<List<Pair>> job(Line line, int machines) {
            if (line.words().size() != 2 * machines) {
                throw line.place()
                        .error("the job has " + line.words().size() + " numbers; expected " + 2 * machines
                                + ", a machine and a duration for each of " + machines + " operations.");
            }
            Cursor numbers = line.cursor();
            List<List<Pair>> operations = new ArrayList<>();
            while (operations.size() < machines) {
                operations.add(List.of(numbers.pair(machines)));
            }
            return operations;
        }
    },
    FLEXIBLE("the .fjs format", 1, ".fjs") {
        @Override
        List<List<Pair>> job(Line line, int machines) {
            Cursor numbers = line.cursor();
            int count = numbers.whole("the number of operations", 1, Integer.MAX_VALUE);
            List<List<Pair>> operations = new ArrayList<>();
            while (operations.size() < count) {
                int choices =
                        numbers.whole("the number of machines for operation " + (operations.size() + 1), 1, machines);
                List<Pair> options = new ArrayList<>();
                while (options.size() < choices) {
                    options.add(numbers.pair(machines));
                }
                operations.add(options);
            }
            numbers.requireEnd("operation " + count);
            return operations;
        }
    };

    final String title;
    final int usualFirstMachine;
    final String extension;

    Layout(String title, int usualFirstMachine, String extension) {
        this.title = title;
        this.usualFirstMachine = usualFirstMachine;
        this.extension = extension;
    }

    abstract List<List<Pair>> job(Line line, int machines);
}
