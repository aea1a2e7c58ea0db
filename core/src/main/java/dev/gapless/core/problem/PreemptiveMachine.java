package dev.gapless.core.problem;

import dev.gapless.core.Internal;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Schedule;
import dev.gapless.core.search.Indices;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The preemptive just-in-time machine with whole cost rates. A tick is always one slot. */
public final class PreemptiveMachine implements Problem<Pieces> {
    private final PreemptiveInstance instance;
    private final Unit costUnit;
    private final boolean fromStart;
    private final long[] duration;
    private final long[] due;
    private final long[] earliness;
    private final long[] tardiness;
    private final long[] wip;
    private final long totalWork;
    private final long horizon;

    @Internal
    public PreemptiveMachine(PreemptiveInstance instance) {
        this.instance = instance;
        List<PreemptiveInstance.Job> jobs = instance.jobs();
        fromStart = instance.earlinessFrom() == PreemptiveInstance.EarlinessFrom.START;
        costUnit = Unit.dividing(jobs.stream().flatMap(job -> Stream.of(job.earliness(), job.tardiness(), job.wip())));
        duration = jobs.stream().mapToLong(PreemptiveInstance.Job::duration).toArray();
        due = jobs.stream().mapToLong(PreemptiveInstance.Job::due).toArray();
        earliness =
                jobs.stream().mapToLong(job -> costUnit.ticks(job.earliness())).toArray();
        tardiness =
                jobs.stream().mapToLong(job -> costUnit.ticks(job.tardiness())).toArray();
        wip = jobs.stream().mapToLong(job -> costUnit.ticks(job.wip())).toArray();
        totalWork = Magnitudes.horizon(Arrays.stream(duration).asDoubleStream().sum());
        horizon = Math.max(0, Arrays.stream(due).max().orElseThrow()) + totalWork;
        double ceiling = 0;
        for (int job = 0; job < due.length; job++) {
            double late = (double) (horizon - due[job]);
            ceiling += late * late * (double) tardiness[job] + (double) horizon * (double) (earliness[job] + wip[job]);
        }
        Magnitudes.requireCostFits(ceiling);
    }

    @Override
    public PreemptiveInstance instance() {
        return instance;
    }

    @Override
    public Set<Feature> features() {
        return Feature.of(instance);
    }

    @Override
    public Unit timeUnit() {
        return Unit.ONE;
    }

    @Override
    public Unit costUnit() {
        return costUnit;
    }

    /** The largest due date, or 0, plus all the work. Costs are safe from overflow up to this time. */
    @Override
    public long horizon() {
        return horizon;
    }

    public boolean earlinessFromStart() {
        return fromStart;
    }

    public long totalWork() {
        return totalWork;
    }

    public long duration(int job) {
        return duration[job];
    }

    public long due(int job) {
        return due[job];
    }

    public long earlinessRate(int job) {
        return earliness[job];
    }

    public long tardinessRate(int job) {
        return tardiness[job];
    }

    public long wipRate(int job) {
        return wip[job];
    }

    /** The cost of a job with this first start and last end. */
    public long cost(int job, long start, long end) {
        long early = Math.max(0, due[job] - (fromStart ? start + duration[job] : end));
        long late = Math.max(0, end - due[job]);
        return earliness[job] * early + tardiness[job] * late * late + wip[job] * (end - start - duration[job]);
    }

    @Override
    public long cost(Pieces solution) {
        long[] start = new long[jobs()];
        long[] end = new long[jobs()];
        for (Pieces.Piece piece : solution.pieces()) {
            if (end[piece.job()] == 0) {
                start[piece.job()] = piece.start();
            }
            end[piece.job()] = piece.end();
        }
        return IntStream.range(0, jobs())
                .mapToLong(job -> cost(job, start[job], end[job]))
                .sum();
    }

    @Override
    public Schedule schedule(Pieces solution) {
        return new Schedule(solution.pieces().stream()
                .map(piece -> new Schedule.Entry(
                        instance.jobs().get(piece.job()).name(),
                        0,
                        0,
                        Names.machine(0),
                        BigDecimal.valueOf(piece.start()),
                        BigDecimal.valueOf(piece.end())))
                .toList());
    }

    @Override
    @Internal
    public Pieces copy(Pieces solution) {
        return solution;
    }

    /** Idle time after the last due date is closed up, which costs nothing and brings the end within the horizon. */
    @Override
    public Pieces solution(Schedule valid) {
        ToIntFunction<String> jobs = Indices.ofJobs(instance);
        BigDecimal lastDue = BigDecimal.valueOf(horizon - totalWork);
        List<Pieces.Piece> pieces = new ArrayList<>();
        long free = 0;
        for (Schedule.Entry entry : valid.entries().stream()
                .sorted(Comparator.comparing(Schedule.Entry::start))
                .toList()) {
            long start = Math.max(free, entry.start().min(lastDue).longValueExact());
            free = start + entry.end().subtract(entry.start()).longValueExact();
            pieces.add(new Pieces.Piece(jobs.applyAsInt(entry.job()), start, free));
        }
        return new Pieces(pieces);
    }
}
