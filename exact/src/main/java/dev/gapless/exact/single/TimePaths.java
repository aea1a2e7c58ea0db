package dev.gapless.exact.single;

import java.util.stream.IntStream;

/** The first relaxation: no job follows itself. A pass takes jobs × horizon steps, and no arc is stored. */
final class TimePaths implements Relaxation {
    private final Jobs jobs;
    private final Dominance rules;
    private final Budget budget;
    private final TwoBest after;
    /** By start, the jobs that can still start then. */
    private final int[][] starting;

    private long[] prices = {};

    TimePaths(Jobs jobs, Dominance rules, Budget budget) {
        this.jobs = jobs;
        this.rules = rules;
        this.budget = budget;
        after = new TwoBest(jobs.horizon + 1, jobs.idle);
        starting = new int[jobs.horizon + 1][];
        for (int time = 0; time <= jobs.horizon; time++) {
            int start = time;
            starting[time] = IntStream.rangeClosed(0, jobs.count)
                    .filter(job -> start + jobs.duration[job] >= rules.firstEnd(job)
                            && start + jobs.duration[job] <= rules.lastEnd(job))
                    .toArray();
            budget.spend(jobs.count);
        }
    }

    @Override
    public long solve(long[] newPrices) {
        prices = newPrices;
        after.reset(jobs.horizon + 1, jobs.horizon);
        for (int start = jobs.horizon - 1; start >= 0; start--) {
            for (int job : starting[start]) {
                after.offer(start, from(start, job), job);
            }
            budget.spend(starting[start].length + 1L);
        }
        return after.best(0);
    }

    @Override
    public int[] word() {
        IntStream.Builder word = IntStream.builder();
        int last = jobs.idle;
        for (int time = 0; time < jobs.horizon; time += jobs.duration[last]) {
            long wanted = after.without(time, last);
            for (int job : starting[time]) {
                if ((job != last || job == jobs.idle) && from(time, job) == wanted) {
                    last = job;
                    break;
                }
            }
            word.add(last);
        }
        return word.build().toArray();
    }

    @Override
    public void prune(long most) {
        TwoBest before = forward();
        for (int time = 0; time < jobs.horizon; time++) {
            int start = time;
            starting[time] = IntStream.of(starting[time])
                    .filter(job -> before.without(start, job) + from(start, job) <= most)
                    .toArray();
            budget.spend(jobs.count);
        }
    }

    /** The words up to a priced cost whose neighbours are in an allowed order, at the last prices. */
    Network network(long most) {
        TwoBest before = forward();
        int[] firstNode = new int[jobs.horizon + 2];
        firstNode[0] = 1;
        for (int time = 0; time <= jobs.horizon; time++) {
            firstNode[time + 1] = firstNode[time] + starting[time].length;
        }
        int sink = firstNode[jobs.horizon];
        Graph graph = new Graph(budget);
        graph.addNode(jobs.idle, 0);
        for (int node = 1; node < firstNode[1]; node++) {
            graph.addArc(node);
        }
        for (int start = 0; start < jobs.horizon; start++) {
            for (int job : starting[start]) {
                int end = start + jobs.duration[job];
                long reached = TwoBest.plus(before.without(start, job), weight(job, end));
                graph.addNode(job, end);
                if (end == jobs.horizon) {
                    graph.addArc(sink);
                }
                for (int rank = 0; rank < starting[end].length; rank++) {
                    int next = starting[end][rank];
                    if (reached + from(end, next) <= most && rules.allows(start, job, next)) {
                        graph.addArc(firstNode[end] + rank);
                    }
                }
                budget.spend(starting[end].length);
            }
        }
        graph.addNode(jobs.idle, jobs.horizon);
        return new Network(jobs, rules, budget, graph);
    }

    private TwoBest forward() {
        TwoBest before = new TwoBest(jobs.horizon + 1, jobs.idle);
        before.reset(jobs.horizon + 1, 0);
        for (int start = 0; start < jobs.horizon; start++) {
            for (int job : starting[start]) {
                int end = start + jobs.duration[job];
                before.offer(end, TwoBest.plus(before.without(start, job), weight(job, end)), job);
            }
            budget.spend(starting[start].length);
        }
        return before;
    }

    private long from(int start, int job) {
        int end = start + jobs.duration[job];
        return TwoBest.plus(after.without(end, job), weight(job, end));
    }

    private long weight(int job, int end) {
        return jobs.scale * jobs.cost(job, end) - prices[job];
    }
}
