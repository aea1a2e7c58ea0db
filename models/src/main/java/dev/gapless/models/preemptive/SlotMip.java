package dev.gapless.models.preemptive;

import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.models.mip.Linear;
import dev.gapless.models.mip.MipCoding;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipModel;
import dev.gapless.models.mip.MipSize;
import dev.gapless.models.mip.MipValues;
import dev.gapless.models.mip.Relation;
import dev.gapless.models.mip.Sum;
import dev.gapless.models.mip.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The preemption paper's model, with a binary per job and slot, made linear.
 *
 * <p>The paper derives each job's start and end with big-M and keeps a nonlinear cost. Here they are steps from 0 to 1.
 * A job's cost is a function of its start plus a function of its end, so pricing each step is exact, the square
 * included. The paper's horizon can cut off the optimum; the problem's safe one is used.
 */
public final class SlotMip implements MipFormulation<PreemptiveMachine, Pieces> {
    @Override
    public MethodInfo info() {
        return MethodInfo.exact("mip-time-indexed", "A binary per job and slot, with the cost linearised exactly.")
                .supporting(Feature.EARLINESS_FROM_COMPLETION);
    }

    @Override
    public Class<PreemptiveMachine> problemType() {
        return PreemptiveMachine.class;
    }

    @Override
    public MipSize size(PreemptiveMachine problem) {
        double slots = (double) problem.horizon();
        double cells = slots * problem.jobs();
        return new MipSize(3 * cells, 6 * cells + slots + problem.jobs(), 17 * cells);
    }

    @Override
    public Function<MipValues, Pieces> build(PreemptiveMachine problem, MipModel model) {
        Builder builder = new Builder(problem, model);
        builder.oneJobASlot();
        for (int job = 0; job < problem.jobs(); job++) {
            builder.allWorkDone(job);
            builder.stepsRise(job);
            builder.workFillsTheSpan(job);
        }
        builder.objective();
        return new MipCoding<>(builder::pieces, builder::decisions);
    }

    private static final class Builder {
        private final PreemptiveMachine problem;
        private final MipModel model;
        private final int slots;

        /** x[j,t]: job j works in slot t, from time t to t + 1. */
        private final Variable[][] works;

        /** S[j,t]: job j's first slot is t or earlier. Indexed by t + 1, from t = −1. */
        private final Linear[][] started;

        /** C[j,t]: job j's last slot is t or earlier. Indexed likewise. */
        private final Linear[][] finished;

        Builder(PreemptiveMachine problem, MipModel model) {
            this.problem = problem;
            this.model = model;
            slots = Math.toIntExact(problem.horizon());
            works = new Variable[problem.jobs()][];
            started = new Linear[problem.jobs()][];
            finished = new Linear[problem.jobs()][];
            Arrays.setAll(
                    works,
                    job -> IntStream.range(0, slots)
                            .mapToObj(slot -> model.binary("x", job, slot))
                            .toArray(Variable[]::new));
            Arrays.setAll(started, job -> step("S", job, 0, slots - problem.duration(job)));
            Arrays.setAll(finished, job -> step("C", job, problem.duration(job) - 1, slots - 1));
        }

        void oneJobASlot() {
            // Σj x[j,t] ≤ 1
            for (int slot = 0; slot < slots; slot++) {
                Sum jobs = new Sum();
                for (Variable[] ofJob : works) {
                    jobs.plus(ofJob[slot]);
                }
                model.require("slot", jobs.atMost(1));
            }
        }

        void allWorkDone(int job) {
            // Σt x[j,t] = p[j]
            Sum work = new Sum();
            Arrays.stream(works[job]).forEach(work::plus);
            model.require("work", work.equalTo(problem.duration(job)));
        }

        void stepsRise(int job) {
            for (int slot = 0; slot < slots; slot++) {
                // S[j,t] ≥ S[j,t−1] and C[j,t] ≥ C[j,t−1]
                model.require("started", rise(started[job], slot).atLeast(0));
                model.require("finished", rise(finished[job], slot).atLeast(0));
                // C[j,t] ≤ S[j,t−p[j]+1], which only tightens the relaxation
                int latestFirst = (int) Math.max(-1, slot - problem.duration(job) + 1);
                model.require("span", finished[job][slot + 1].atMost(started[job][latestFirst + 1]));
            }
        }

        void workFillsTheSpan(int job) {
            for (int slot = 0; slot < slots; slot++) {
                Variable work = works[job][slot];
                // x[j,t] ≤ S[j,t] − C[j,t−1]
                model.require(
                        "within", work.atMost(Sum.of(started[job][slot + 1]).minus(finished[job][slot])));
                // x[j,t] ≥ S[j,t] − S[j,t−1]
                model.require("first", work.atLeast(rise(started[job], slot)));
                // x[j,t] ≥ C[j,t] − C[j,t−1], or a job could claim a later end to avoid earliness
                model.require("last", work.atLeast(rise(finished[job], slot)));
            }
        }

        void objective() {
            // cost(start, end) = cost(0, end) + cost(start, H) − cost(0, H)
            Sum cost = new Sum();
            for (int job = 0; job < works.length; job++) {
                long widest = problem.cost(job, 0, slots);
                for (int slot = 0; slot < slots; slot++) {
                    cost.plus(problem.cost(job, slot, slots) - widest, rise(started[job], slot));
                    cost.plus(problem.cost(job, 0, slot + 1L), rise(finished[job], slot));
                }
            }
            model.minimise(cost);
        }

        Pieces pieces(MipValues values) {
            return Pieces.ofSlots(IntStream.range(0, slots)
                    .map(slot -> IntStream.range(0, works.length)
                            .filter(job -> values.holds(works[job][slot]))
                            .findFirst()
                            .orElse(Pieces.IDLE))
                    .toArray());
        }

        List<Relation> decisions(Pieces solution) {
            int[] jobIn = Slots.of(solution, slots);
            List<Relation> fixed = new ArrayList<>();
            for (int job = 0; job < works.length; job++) {
                for (int slot = 0; slot < slots; slot++) {
                    fixed.add(works[job][slot].equalTo(jobIn[slot] == job ? 1 : 0));
                }
            }
            return fixed;
        }

        /** A step that rises in one of the slots from earliest to latest, and is constant outside them. */
        private Linear[] step(String symbol, int job, long earliest, long latest) {
            return IntStream.range(-1, slots)
                    .<Linear>mapToObj(slot -> slot < earliest || slot >= latest
                            ? Sum.of(slot < earliest ? 0 : 1)
                            : model.binary(symbol, job, slot))
                    .toArray(Linear[]::new);
        }

        private static Linear rise(Linear[] step, int slot) {
            return Sum.of(step[slot + 1]).minus(step[slot]);
        }
    }
}
