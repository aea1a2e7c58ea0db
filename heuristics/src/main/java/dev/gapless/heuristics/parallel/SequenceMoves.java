package dev.gapless.heuristics.parallel;

import java.util.SplittableRandom;

/** Draws moves for a {@link MachineSequences}, most of them at or near a job that exceeds a limit. */
final class SequenceMoves {
    private final MachineSequences sequences;
    private final SplittableRandom random;

    /** Random bits not yet used, since one draw serves a whole move. */
    private long bits;

    SequenceMoves(MachineSequences sequences, SplittableRandom random) {
        this.sequences = sequences;
        this.random = random;
    }

    void propose() {
        bits = random.nextLong();
        int machines = sequences.machines.length;
        int one = below(machines);
        Sequence sequence = sequences.machines[one];
        int place = pivot(sequence);
        if (machines == 1 || below(4) == 0) {
            reorder(one, place);
            return;
        }
        int other = one + 1 + below(machines - 1);
        other -= other >= machines ? machines : 0;
        Sequence partner = sequences.machines[other];
        int near = clamp(partner.placeAt(sequence.start[place]) + offset(), partner.size);
        int kind = below(8);
        if (kind == 0) {
            // Trading tails shifts both by a small amount, which finds exact sums.
            sequences.proposeExchange(one, place, sequence.size, other, near, partner.size);
        } else if (kind < 4) {
            near = Math.min(near, partner.size - 1);
            sequences.proposeExchange(one, place, place + 1, other, near, near + 1);
        } else {
            int end = Math.min(sequence.size, place + 1 + below(3));
            sequences.proposeExchange(one, place, end, other, near, Math.min(partner.size, near + below(3)));
        }
    }

    private int pivot(Sequence sequence) {
        int kind = below(4);
        if (kind == 0 && sequence.worst >= 0) {
            return sequence.worst;
        }
        if (kind <= 1) {
            Sequence guide = sequences.machines[below(sequences.machines.length)];
            if (guide.worst >= 0) {
                return clamp(sequence.placeAt(guide.start[guide.worst]) + offset(), sequence.size - 1);
            }
            if (!sequences.isSchedule()) {
                return clamp(sequence.size - 1 + offset(), sequence.size - 1);
            }
        }
        return below(sequence.size);
    }

    private void reorder(int machine, int place) {
        int partner = clamp(place + offset(), sequences.machines[machine].size - 1);
        int early = Math.min(place, partner);
        int late = Math.max(place, partner);
        if (early == late) {
            early = Math.max(0, late - 1);
        }
        int kind = early == late ? 0 : below(3);
        // The late job moves forward, the early one back, or they swap.
        sequences.proposeReorder(machine, early, kind == 0 ? early : early + 1, kind == 1 ? late + 1 : late, late + 1);
    }

    /** Mostly a step or two, and now and then further. */
    private int offset() {
        return below(4) == 0 ? below(12) - 6 : below(4) - 2;
    }

    private int below(int bound) {
        bits = bits * 6364136223846793005L + 1442695040888963407L;
        return (int) (((bits >>> 32) * bound) >>> 32);
    }

    private static int clamp(int place, int last) {
        return Math.max(0, Math.min(last, place));
    }
}
