package dev.gapless.models.preemptive;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.CpValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A Boolean per job and slot. */
public final class SlotModel {
    final Spans spans;

    /** x: the job runs in the slot. */
    private final BoolVar[][] runs;

    public SlotModel(PreemptiveMachine problem, CpModel model) {
        spans = new Spans(problem, model);
        int slots = Math.toIntExact(problem.horizon());
        runs = new BoolVar[problem.jobs()][slots];
        for (int job = 0; job < runs.length; job++) {
            placeWork(problem, model, job);
        }
        // Σ x ≤ 1 in each slot.
        for (int slot = 0; slot < slots; slot++) {
            List<Literal> candidates = new ArrayList<>();
            for (BoolVar[] job : runs) {
                candidates.add(job[slot]);
            }
            model.addAtMostOne(candidates);
        }
    }

    static double size(PreemptiveMachine problem) {
        return 4.0 * problem.jobs() * (double) problem.horizon();
    }

    public CpFormulation.Built<Pieces> built() {
        return new CpFormulation.Built<>(spans.objective, this::decode, this::encode);
    }

    public IntVar start(int job) {
        return spans.start[job];
    }

    public IntVar end(int job) {
        return spans.end[job];
    }

    /** S = t → x and C = t + 1 → x. The objective alone needs neither, but further constraints on S and C do. */
    public void tieSpansToWork(CpModel model) {
        for (int job = 0; job < runs.length; job++) {
            for (int slot = 0; slot < runs[job].length; slot++) {
                model.addDifferent(spans.start[job], slot).onlyEnforceIf(runs[job][slot].not());
                model.addDifferent(spans.end[job], slot + 1L).onlyEnforceIf(runs[job][slot].not());
            }
        }
    }

    /** Σ x = p, and x → S ≤ t < C. Where a later C can cost less, C = t + 1 → x. */
    private void placeWork(PreemptiveMachine problem, CpModel model, int job) {
        for (int slot = 0; slot < runs[job].length; slot++) {
            BoolVar here = model.newBoolVar("x" + job + "_" + slot);
            runs[job][slot] = here;
            model.addLessOrEqual(spans.start[job], slot).onlyEnforceIf(here);
            model.addGreaterThan(spans.end[job], slot).onlyEnforceIf(here);
            if (!problem.earlinessFromStart()) {
                model.addDifferent(spans.end[job], slot + 1L).onlyEnforceIf(here.not());
            }
        }
        model.addEquality(LinearExpr.sum(runs[job]), problem.duration(job));
    }

    private void encode(Pieces solution, CpModel copy) {
        int[] slots = Slots.of(solution, runs[0].length);
        for (int job = 0; job < runs.length; job++) {
            List<Literal> fixed = new ArrayList<>();
            for (int slot = 0; slot < slots.length; slot++) {
                fixed.add(slots[slot] == job ? runs[job][slot] : runs[job][slot].not());
            }
            copy.addBoolAnd(fixed);
        }
    }

    private Pieces decode(CpValues values) {
        int[] slots = new int[runs[0].length];
        Arrays.setAll(
                slots,
                slot -> IntStream.range(0, runs.length)
                        .filter(job -> values.holds(runs[job][slot]))
                        .findFirst()
                        .orElse(Pieces.IDLE));
        return Pieces.ofSlots(slots);
    }
}
