package dev.gapless.exact.learning;

/** Explanations that were written out at once, for deductions that would be costly to trace later. */
final class StoredReasons implements Explainer {
    /** Each is a count, then the literals. */
    final LongList literals = new LongList();

    private int opened;

    /** Begins an explanation. */
    void open() {
        opened = literals.size;
        literals.add(0);
    }

    void add(long literal) {
        literals.add(literal);
    }

    /** Ends the explanation, and gives it as a reason. */
    long close() {
        literals.items[opened] = (long) literals.size - opened - 1;
        return Trail.reason(Trail.STORED, opened);
    }

    @Override
    public void explain(int first, long literal, int event, LongList out) {
        for (int index = 1; index <= literals.items[first]; index++) {
            out.add(literals.items[first + index]);
        }
    }
}
