package dev.gapless.heuristics.shop.rules;

import dev.gapless.core.problem.Shop;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The index of Lee, Bhaskaran and Pinedo, w/p × exp(−slack / (k1 × mean p)) × exp(−setup / (k2 × mean setup)), as its
 * negated logarithm, which does not underflow. The slack allows for the rest of the route.
 */
final class ApparentCost implements Priority {
    private static final int SAMPLED_SETUPS = 4096;
    private static final double LEAST_SCALE = 1e-9;

    private final Shop shop;
    private final double slackScale;
    private final double setupScale;

    // By option.
    private final double[] ratio;
    private final double[] latestStart;

    /** With {@code wholeRoute}, p is all the work that the job has left. */
    ApparentCost(Shop shop, Urgency urgency, double k1, double k2, boolean wholeRoute) {
        this.shop = shop;
        ratio = new double[shop.options()];
        latestStart = new double[shop.options()];
        double work = 0;
        for (int option = 0; option < ratio.length; option++) {
            int op = shop.operationOf(option);
            int job = shop.jobOf(op);
            double left = (double) (shop.duration(option) + shop.tail(op));
            double duration = Math.max(1, wholeRoute ? left : (double) shop.duration(option));
            ratio[option] = Math.log(duration) - Math.log(Math.max(Double.MIN_NORMAL, urgency.weight(job)));
            latestStart[option] = urgency.due(job) - left;
            work += duration;
        }
        slackScale = Math.max(LEAST_SCALE, k1 * work / Math.max(1, ratio.length));
        setupScale = Math.max(LEAST_SCALE, k2 * meanSetup(shop));
    }

    @Override
    public double key(int option) {
        return ratio[option] + latestStart[option] / slackScale;
    }

    @Override
    public boolean changes() {
        return true;
    }

    @Override
    public double rank(int option, long now, int previous) {
        long setup = shop.setups().between(shop.machine(option), previous, shop.operationOf(option));
        return ratio[option]
                + Math.max(0, latestStart[option] - (double) now) / slackScale
                + (double) setup / setupScale;
    }

    /** Over a fixed sample of pairs of options that share a machine with setups. */
    private static double meanSetup(Shop shop) {
        int[][] machineOf = new int[shop.options()][];
        Arrays.setAll(machineOf, option -> new int[] {shop.machine(option)});
        int[][] onMachine = Indices.inverse(machineOf, shop.machines());
        int[] affected = IntStream.range(0, shop.options())
                .filter(option -> shop.setups().on(shop.machine(option)))
                .toArray();
        SplittableRandom random = new SplittableRandom(0);
        int samples = (int) Math.min(SAMPLED_SETUPS, 16L * affected.length);
        double sum = 0;
        for (int sample = 0; sample < samples; sample++) {
            int option = affected[random.nextInt(affected.length)];
            int[] peers = onMachine[shop.machine(option)];
            int previous = shop.operationOf(peers[random.nextInt(peers.length)]);
            sum += (double) shop.setups().between(shop.machine(option), previous, shop.operationOf(option));
        }
        return sum == 0 ? 1 : sum / samples;
    }
}
