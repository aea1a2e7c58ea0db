package dev.gapless.heuristics.parallel;

/** A machine's sequence after a move, as a few runs of the present sequences. It is priced without being built. */
final class Splice {
    private static final int MAX_RUNS = 5;

    private final long[] duration;
    private final long[] slack;
    private final Sequence[] source = new Sequence[MAX_RUNS];
    private final int[] from = new int[MAX_RUNS];
    private final int[] to = new int[MAX_RUNS];
    private int runs;

    int machine;
    long finish;
    long lastStart;

    Splice(long[] duration, long[] slack) {
        this.duration = duration;
        this.slack = slack;
    }

    Splice begin(int replaced) {
        machine = replaced;
        runs = 0;
        finish = 0;
        return this;
    }

    Splice then(Sequence sequence, int first, int end) {
        if (first < end) {
            source[runs] = sequence;
            from[runs] = first;
            to[runs++] = end;
            finish += sequence.start[end] - sequence.start[first];
            lastStart = finish - duration[sequence.jobs[end - 1]];
        }
        return this;
    }

    boolean isEmpty() {
        return runs == 0;
    }

    /** The total excess over the limits, or some value above the cap. A run that does not shift costs O(1). */
    double excess(long maxEarliness, long maxTardiness, double cap) {
        double total = 0;
        long time = 0;
        for (int run = 0; run < runs && total <= cap; run++) {
            Sequence sequence = source[run];
            long shift = time - sequence.start[from[run]];
            if (shift == 0) {
                total += sequence.excessBefore(to[run]) - sequence.excessBefore(from[run]);
            } else {
                for (int place = from[run]; place < to[run] && total <= cap; place++) {
                    long late = sequence.start[place] + shift - slack[sequence.jobs[place]];
                    if (late > maxTardiness || -late > maxEarliness) {
                        total += (double) Math.max(late - maxTardiness, -late - maxEarliness);
                    }
                }
            }
            time = sequence.start[to[run]] + shift;
        }
        return total;
    }

    void writeTo(Sequence target) {
        target.size = 0;
        for (int run = 0; run < runs; run++) {
            target.append(source[run].jobs, from[run], to[run]);
        }
    }
}
