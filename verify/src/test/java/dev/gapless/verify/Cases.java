package dev.gapless.verify;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Instances and schedules written as short texts. */
final class Cases {
    private Cases() {}

    /** A job is "due weight: A3 B2,C4 | C9": routes part at bars, operations at spaces and options at commas. */
    static ShopInstance shop(ShopObjective objective, String... jobs) {
        List<ShopInstance.Job> list = new ArrayList<>();
        for (String job : jobs) {
            String[] halves = job.split(": ", -1);
            String[] head = halves[0].split(" ", -1);
            List<ShopInstance.Route> routes = Stream.of(halves[1].split(" \\| ", -1))
                    .map(route -> new ShopInstance.Route(Stream.of(route.split(" ", -1))
                            .map(Cases::operation)
                            .toList()))
                    .toList();
            list.add(new ShopInstance.Job(
                    Names.job(list.size()), new BigDecimal(head[0]), new BigDecimal(head[1]), routes));
        }
        return new ShopInstance("test", objective, list);
    }

    /** A job is "duration due". */
    static ParallelInstance parallel(int machines, String... jobs) {
        List<ParallelInstance.Job> list = new ArrayList<>();
        for (String job : jobs) {
            BigDecimal[] numbers = numbers(job);
            list.add(new ParallelInstance.Job(Names.job(list.size()), numbers[0], numbers[1]));
        }
        return new ParallelInstance("test", machines, list);
    }

    /** A job is "duration due earliness tardiness wip". */
    static PreemptiveInstance preemptive(PreemptiveInstance.EarlinessFrom from, String... jobs) {
        List<PreemptiveInstance.Job> list = new ArrayList<>();
        for (String job : jobs) {
            BigDecimal[] numbers = numbers(job);
            list.add(new PreemptiveInstance.Job(
                    Names.job(list.size()),
                    numbers[0].longValueExact(),
                    numbers[1].longValueExact(),
                    numbers[2],
                    numbers[3],
                    numbers[4]));
        }
        return new PreemptiveInstance("test", from, list);
    }

    /** Entries part at semicolons; each is "job machine start end" or "job machine start end route operation". */
    static Schedule schedule(String text) {
        return new Schedule(Stream.of(text.split("; ", -1))
                .map(entry -> (entry + " 0 0").split(" ", -1))
                .map(words -> new Schedule.Entry(
                        words[0],
                        Integer.parseInt(words[4]),
                        Integer.parseInt(words[5]),
                        words[1],
                        new BigDecimal(words[2]),
                        new BigDecimal(words[3])))
                .toList());
    }

    private static BigDecimal[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).map(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static ShopInstance.Operation operation(String text) {
        return new ShopInstance.Operation(Stream.of(text.split(",", -1))
                .map(option -> new ShopInstance.Option(option.substring(0, 1), new BigDecimal(option.substring(1))))
                .toList());
    }
}
