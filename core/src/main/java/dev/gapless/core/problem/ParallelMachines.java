package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.search.Indices;
import dev.gapless.core.text.Names;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Identical parallel machines in whole ticks. */
public final class ParallelMachines implements Problem<JobList> {
    private final ParallelInstance instance;
    private final Unit unit;
    private final long[] duration;
    private final long[] due;
    private final long totalWork;
    private final long horizon;

    @Internal
    public ParallelMachines(ParallelInstance instance) {
        this.instance = instance;
        unit = Unit.dividing(instance.jobs().stream().flatMap(job -> Stream.of(job.duration(), job.due())));
        duration = instance.jobs().stream()
                .mapToLong(job -> unit.ticks(job.duration()))
                .toArray();
        due = instance.jobs().stream().mapToLong(job -> unit.ticks(job.due())).toArray();
        totalWork = Magnitudes.horizon(Arrays.stream(duration).asDoubleStream().sum());
        long longest = Arrays.stream(duration).max().orElseThrow();
        horizon = (totalWork - longest) / machines() + longest;
    }

    @Override
    public ParallelInstance instance() {
        return instance;
    }

    @Override
    public Set<Feature> features() {
        return Set.of();
    }

    @Override
    public Unit timeUnit() {
        return unit;
    }

    @Override
    public Unit costUnit() {
        return unit;
    }

    /** No list ends later. */
    @Override
    public long horizon() {
        return horizon;
    }

    /** The machines that get a job. Spare ones are left out, since every job then starts at 0 anyway. */
    public int machines() {
        return Math.min(instance.machines(), duration.length);
    }

    public long duration(int job) {
        return duration[job];
    }

    public long due(int job) {
        return due[job];
    }

    /** The start at which a job ends exactly on time. */
    public long slack(int job) {
        return due[job] - duration[job];
    }

    public long totalWork() {
        return totalWork;
    }

    /** Each job's start and machine, indexed by job. Of machines that are free together, the first takes the job. */
    @Internal
    public record Timing(long[] start, int[] machine) {}

    @Internal
    public Timing timing(JobList list) {
        long[] load = new long[machines()];
        PriorityQueue<Integer> free = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(each -> load[each]).thenComparingInt(each -> each));
        IntStream.range(0, machines()).forEach(free::add);
        Timing timing = new Timing(new long[jobs()], new int[jobs()]);
        for (int job : list.order()) {
            int machine = free.remove();
            timing.start[job] = load[machine];
            timing.machine[job] = machine;
            load[machine] += duration[job];
            free.add(machine);
        }
        return timing;
    }

    @Override
    public long cost(JobList list) {
        long[] start = timing(list).start();
        long earliness = 0;
        long tardiness = 0;
        for (int job : list.order()) {
            earliness = Math.max(earliness, slack(job) - start[job]);
            tardiness = Math.max(tardiness, start[job] - slack(job));
        }
        return earliness + tardiness;
    }

    @Override
    public Schedule schedule(JobList list) {
        Timing timing = timing(list);
        return new Schedule(Arrays.stream(list.order())
                .mapToObj(job -> new Schedule.Entry(
                        instance.jobs().get(job).name(),
                        0,
                        0,
                        Names.machine(timing.machine[job]),
                        unit.amount(timing.start[job]),
                        unit.amount(timing.start[job] + duration[job])))
                .toList());
    }

    @Override
    @Internal
    public JobList copy(JobList solution) {
        return new JobList(solution.order().clone());
    }

    @Override
    public JobList solution(Schedule valid) {
        return new JobList(valid.entries().stream()
                .sorted(Comparator.comparing(Schedule.Entry::start))
                .map(Schedule.Entry::job)
                .mapToInt(Indices.ofJobs(instance))
                .toArray());
    }
}
