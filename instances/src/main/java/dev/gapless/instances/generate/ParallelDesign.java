package dev.gapless.instances.generate;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The parallel-machine paper's design: durations on 1..100, and four classes of due dates. */
public final class ParallelDesign extends FactorialDesign {
    private static final List<String> TARDINESS_BY_CLASS = List.of("0.2", "0.6", "0.2", "0.6");
    private static final List<String> RANGE_BY_CLASS = List.of("0.6", "0.6", "1.6", "1.6");

    @Override
    public String name() {
        return "parallel-et";
    }

    @Override
    public List<Factor> factors() {
        return List.of(
                new Factor("jobs", "the number of jobs", List.of("7", "10", "12", "15", "20", "25")),
                new Factor("machines", "the number of machines", List.of("2", "3", "4", "5")),
                new Factor(
                        "class",
                        "due dates: 1 loose and narrow, 2 tight and narrow, 3 loose and wide, 4 tight and wide",
                        List.of("1", "2", "3", "4")));
    }

    @Override
    public int defaultCount() {
        return 20;
    }

    @Override
    Instance instance(Cell cell, long seed) {
        int machines = cell.whole("machines", 1, 100_000);
        int dueClass = cell.whole("class", 1, 4);
        BigDecimal tardiness = new BigDecimal(TARDINESS_BY_CLASS.get(dueClass - 1));
        BigDecimal range = new BigDecimal(RANGE_BY_CLASS.get(dueClass - 1));
        String name = "et-n" + cell.jobs() + "-m" + machines + "-c" + dueClass + "-s" + seed;
        Draws draws = new Draws(name);
        int[] durations = IntStream.range(0, cell.jobs())
                .map(job -> draws.between(1, 100))
                .toArray();
        long work = Arrays.stream(durations).sum();
        List<ParallelInstance.Job> jobs = new ArrayList<>();
        for (int duration : durations) {
            BigDecimal due = BigDecimal.valueOf(draws.due(work, machines, tardiness, range));
            jobs.add(new ParallelInstance.Job(Names.job(jobs.size()), BigDecimal.valueOf(duration), due));
        }
        return new ParallelInstance(name, machines, jobs);
    }
}
