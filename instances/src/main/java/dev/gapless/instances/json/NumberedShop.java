package dev.gapless.instances.json;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/** Jobs of one route whose machines are numbers, as other projects' JSON has them. */
final class NumberedShop {
    static final int MOST = 1_000_000;

    /** A machine's number and an operation's duration there. */
    record Choice(JsonValue machine, JsonValue duration) {}

    private NumberedShop() {}

    /** The number of the first machine: 0, unless the file uses one as high as its count of machines. */
    static int firstMachine(List<List<List<Choice>>> jobs, JsonValue count, Consumer<String> notes) {
        int machines = count.count("machines");
        IntSummaryStatistics used = jobs.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .mapToInt(choice -> choice.machine().index("a machine", machines))
                .summaryStatistics();
        if (used.getMax() < machines) {
            return 0;
        }
        if (used.getMin() == 0) {
            throw count.error("machines 0 and " + machines + " are both used; expected 0 to " + (machines - 1)
                    + " or 1 to " + machines + ".");
        }
        notes.accept("machines count from 1, which is unusual in this format; machine 1 is M1.");
        return 1;
    }

    static List<ShopInstance.Job> jobs(List<List<List<Choice>>> jobs, int firstMachine, Place place) {
        List<ShopInstance.Job> made = new ArrayList<>();
        for (List<List<Choice>> job : jobs) {
            String name = Names.job(made.size());
            Place here = new Place(place.source(), 0, "job " + name);
            List<ShopInstance.Operation> operations = job.stream()
                    .map(choices -> operation(choices, firstMachine, here))
                    .toList();
            made.add(here.check(() ->
                    new ShopInstance.Job(name, null, BigDecimal.ONE, List.of(new ShopInstance.Route(operations)))));
        }
        return made;
    }

    private static ShopInstance.Operation operation(List<Choice> choices, int firstMachine, Place job) {
        List<ShopInstance.Option> options = choices.stream()
                .map(choice -> new ShopInstance.Option(
                        Names.machine(choice.machine().index("a machine", MOST) - firstMachine),
                        choice.duration().number("duration", Decimals::nonNegative)))
                .toList();
        return job.check(() -> new ShopInstance.Operation(options));
    }
}
