package dev.gapless.instances.generate;

import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The just-in-time paper's design. Its digits are garbled; we read durations and costs as uniform on 1..10. */
public final class PreemptiveDesign extends FactorialDesign {
    @Override
    public String name() {
        return "preemptive-jit";
    }

    @Override
    public List<Factor> factors() {
        return List.of(
                new Factor("jobs", "the number of jobs", List.of("3", "4", "10", "20", "40", "80", "100")),
                new Factor("rdd", "the range of the due dates, as a share of all work", List.of("0.5", "0.8")),
                new Factor("tef", "the tardiness factor: higher makes due dates earlier", List.of("0.2", "0.5")));
    }

    @Override
    public int defaultCount() {
        return 1;
    }

    @Override
    Instance instance(Cell cell, long seed) {
        BigDecimal range = cell.decimal("rdd", 2);
        BigDecimal tardiness = cell.decimal("tef", 1);
        String name = "jit-n" + cell.jobs() + "-r" + tenths(range) + "-t" + tenths(tardiness) + "-s" + seed;
        Draws draws = new Draws(name);
        int[] durations =
                IntStream.range(0, cell.jobs()).map(job -> draws.between(1, 10)).toArray();
        long work = Arrays.stream(durations).sum();
        List<PreemptiveInstance.Job> jobs = new ArrayList<>();
        for (int duration : durations) {
            int due = draws.due(work, 1, tardiness, range);
            jobs.add(new PreemptiveInstance.Job(
                    Names.job(jobs.size()), duration, due, cost(draws), cost(draws), cost(draws)));
        }
        return new PreemptiveInstance(name, PreemptiveInstance.EarlinessFrom.START, jobs);
    }

    private static BigDecimal cost(Draws draws) {
        return BigDecimal.valueOf(draws.between(1, 10));
    }

    private static String tenths(BigDecimal level) {
        return Decimals.text(level.movePointRight(1));
    }
}
