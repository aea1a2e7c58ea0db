package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.TimeLimits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the rules for general shops know about each job, in ticks, whether or not the objective uses it. */
final class Urgency {
    private final Shop shop;
    private final double[] weight;
    private final double[] length;
    private final double[] due;
    private final double[] latestEnd;
    private final double[] following;

    Urgency(Shop shop) {
        this.shop = shop;
        List<ShopInstance.Job> jobs = shop.instance().jobs();
        double tick = shop.timeUnit().size().doubleValue();
        weight = jobs.stream().mapToDouble(job -> job.weight().doubleValue()).toArray();
        double[] stated = jobs.stream()
                .map(ShopInstance.Job::due)
                .mapToDouble(date -> date == null ? Double.NaN : date.doubleValue() / tick)
                .toArray();
        double last =
                Arrays.stream(stated).filter(date -> !Double.isNaN(date)).max().orElse(0);
        length = new double[jobs.size()];
        due = new double[jobs.size()];
        latestEnd = new double[jobs.size()];
        following = new double[jobs.size()];
        int[] order = shop.limits().jobsInOrder();
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int job = order[rank];
            length[job] = (double) IntStream.range(shop.firstRoute(job), shop.endRoute(job))
                    .mapToLong(shop::length)
                    .reduce(Long.MAX_VALUE, Math::min);
            latestEnd[job] = ownLatestEnd(job);
            due[job] = Math.min(latestEnd[job], Double.isNaN(stated[job]) ? last : stated[job]);
            for (int next : shop.limits().successors(job)) {
                due[job] = Math.min(due[job], due[next] - length[next]);
                latestEnd[job] = Math.min(latestEnd[job], latestEnd[next] - length[next]);
                following[job] = Math.max(following[job], following[next] + length[next]);
            }
        }
    }

    double weight(int job) {
        return weight[job];
    }

    /** The job's least work. */
    double length(int job) {
        return length[job];
    }

    /** Its due date, or the last of any job, brought forward by hard limits and by the jobs that wait for it. */
    double due(int job) {
        return due[job];
    }

    /** The same for deadlines and fixed starts alone. It is infinite if none bears on the job. */
    double latestEnd(int job) {
        return latestEnd[job];
    }

    /** The least work from an operation's start to the end of the jobs that wait for its job. */
    double workLeft(int op) {
        return (double) (shop.shortest(op) + shop.tail(op)) + following[shop.jobOf(op)];
    }

    private double ownLatestEnd(int job) {
        TimeLimits limits = shop.limits();
        long latest = limits.deadline(job);
        int end = shop.endOperation(shop.endRoute(job) - 1);
        for (int op = shop.firstOperation(shop.firstRoute(job)); op < end; op++) {
            latest = Math.min(latest, limits.fixedStart(op) + shop.shortest(op) + shop.tail(op));
        }
        return latest == TimeLimits.NONE ? Double.POSITIVE_INFINITY : (double) latest;
    }
}
