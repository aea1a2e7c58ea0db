package dev.gapless.verify.certificate;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Parallel machines. The arguments hold for any two sets of jobs; prefixes by due date and by slack are the best. */
final class PrefixCheck {
    private final ParallelInstance instance;
    private final Map<String, ParallelInstance.Job> byName = new HashMap<>();
    private final BigDecimal machines;
    private final Grain starts;
    private final Grain costs;

    PrefixCheck(ParallelInstance instance) {
        this.instance = instance;
        instance.jobs().forEach(job -> byName.put(job.name(), job));
        machines = BigDecimal.valueOf(instance.machines());
        starts = Grain.of(instance.jobs().stream().map(ParallelInstance.Job::duration));
        costs = Grain.of(instance.jobs().stream().flatMap(job -> Stream.of(job.duration(), job.due())));
    }

    BigDecimal bound(Certificate.Prefixes prefixes) {
        BigDecimal tardiness = tardiness(jobs(prefixes.byDue()));
        BigDecimal earliness = earliness(jobs(prefixes.bySlack()));
        BigDecimal total = work(instance.jobs());
        for (ParallelInstance.Job job : instance.jobs()) {
            BigDecimal latestStart = starts.below(total.subtract(job.duration()), machines);
            tardiness = tardiness.max(slack(job).negate());
            earliness = earliness.max(slack(job).subtract(latestStart));
        }
        return tardiness.add(earliness);
    }

    /** Each machine ends its part of the set by due + T of a different job, and due + T is positive for every job. */
    private BigDecimal tardiness(Set<ParallelInstance.Job> set) {
        int used = Math.min(instance.machines(), set.size());
        BigDecimal latestDues = set.stream()
                .map(ParallelInstance.Job::due)
                .sorted(Comparator.reverseOrder())
                .limit(used)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return used == 0 ? BigDecimal.ZERO : costs.above(work(set).subtract(latestDues), BigDecimal.valueOf(used));
    }

    /** Until the first job outside the set starts, every machine is busy with jobs of the set. */
    private BigDecimal earliness(Set<ParallelInstance.Job> set) {
        BigDecimal start = set.size() < instance.machines() ? BigDecimal.ZERO : starts.below(work(set), machines);
        return instance.jobs().stream()
                .filter(job -> !set.contains(job))
                .map(job -> slack(job).subtract(start).max(BigDecimal.ZERO))
                .reduce(BigDecimal::min)
                .orElse(BigDecimal.ZERO);
    }

    private Set<ParallelInstance.Job> jobs(List<String> names) {
        Set<ParallelInstance.Job> set = new HashSet<>();
        for (String name : names) {
            Guards.known("job", name, byName.keySet());
            if (!set.add(byName.get(name))) {
                throw Guards.malformed("job \"" + name + "\" is twice in one prefix");
            }
        }
        return set;
    }

    private static BigDecimal work(Collection<ParallelInstance.Job> jobs) {
        return Work.sum(jobs, ParallelInstance.Job::duration);
    }

    private static BigDecimal slack(ParallelInstance.Job job) {
        return job.due().subtract(job.duration());
    }
}
