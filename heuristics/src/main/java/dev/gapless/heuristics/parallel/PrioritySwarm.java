package dev.gapless.heuristics.parallel;

import dev.gapless.core.method.Run;
import dev.gapless.core.problem.JobList;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.heuristics.search.Stopping;
import dev.gapless.heuristics.search.SwarmUpdate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Particles that hold a priority per job. The highest priority goes first. */
final class PrioritySwarm {
    /** The width of the first positions' range. Without a limit, an inertia near 1 makes speeds explode. */
    private static final double MAX_SPEED = 1;

    private final Run<JobList> run;
    private final Stopping stopping;
    private final SplittableRandom random;
    private final ListEvaluator evaluator;
    private final List<Particle> particles = new ArrayList<>();
    private final long[] keys;
    private final int[] order;

    private static final class Particle {
        private final double[] position;
        private final double[] velocity;
        private final double[] best;
        private long bestCost = Long.MAX_VALUE;

        Particle(int[] list, SplittableRandom random) {
            position = new double[list.length];
            for (int place = 0; place < list.length; place++) {
                position[list[place]] = 1 - (double) place / list.length;
            }
            velocity = random.doubles(list.length, -MAX_SPEED, MAX_SPEED).toArray();
            best = position.clone();
        }
    }

    PrioritySwarm(ParallelMachines problem, int size, Stopping stopping, Run<JobList> run) {
        this.run = run;
        this.stopping = stopping;
        random = new SplittableRandom(run.settings().seed());
        evaluator = new ListEvaluator(problem);
        keys = new long[problem.jobs()];
        order = new int[problem.jobs()];
        JobList start = run.best().orElse(null);
        do {
            Particle particle = new Particle(InitialPopulation.list(problem, start, particles.size(), random), random);
            particles.add(particle);
            judge(particle);
        } while (particles.size() < size && !run.stopped());
    }

    /** Moves every particle once. Each run of {@code neighbours} indices follows its own best. */
    void fly(SwarmUpdate update, int neighbours) {
        for (int first = 0; first < particles.size(); first += neighbours) {
            List<Particle> group = particles.subList(first, Math.min(particles.size(), first + neighbours));
            double[] guide = Collections.min(group, Comparator.comparingLong(each -> each.bestCost))
                    .best
                    .clone();
            for (Particle particle : group) {
                if (run.stopped()) {
                    return;
                }
                move(particle, guide, update);
                judge(particle);
            }
        }
    }

    private void move(Particle particle, double[] guide, SwarmUpdate update) {
        for (int job = 0; job < guide.length; job++) {
            double at = particle.position[job];
            double speed = update.velocity(particle.velocity[job], particle.best[job] - at, guide[job] - at, random);
            particle.velocity[job] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, speed));
            particle.position[job] += particle.velocity[job];
        }
    }

    private void judge(Particle particle) {
        decode(particle.position);
        long cost = evaluator.costBelow(order, particle.bestCost);
        if (cost < particle.bestCost) {
            particle.bestCost = cost;
            System.arraycopy(particle.position, 0, particle.best, 0, order.length);
            if (stopping.gains(cost)) {
                run.offer(new JobList(order.clone()));
            }
        }
    }

    /** Packs each priority and its job into a long that sorts as the priority falls, so that nothing is boxed. */
    private void decode(double[] priority) {
        for (int job = 0; job < keys.length; job++) {
            int bits = Float.floatToIntBits((float) -priority[job]);
            long rank = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
            keys[job] = (rank << Integer.SIZE) | job;
        }
        Arrays.sort(keys);
        for (int place = 0; place < keys.length; place++) {
            order[place] = (int) keys[place];
        }
    }
}
