package dev.gapless.exact.learning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The clauses that the engines of one pool have derived, in order, up to the empty one. Steps are numbered from 1.
 * Engines may add to it at once, and it is read when all have stopped.
 */
public final class Derivation implements AutoCloseable {
    /** The number of a clause that is the model's own, or that nobody logs. */
    static final int NO_STEP = 0;

    private static final int BLOCK_SIZE = 1 << 19;

    /** Takes the steps that are used. */
    @FunctionalInterface
    public interface Reader {
        /** {@code lastUse} gives, by number, the last step that cites it, or 0. */
        void step(int number, long[] literals, long[] cited, int[] lastUse) throws IOException;
    }

    private final StepFile file;
    private int steps;
    private volatile boolean complete;

    public Derivation() {
        this(BLOCK_SIZE);
    }

    Derivation(int blockSize) {
        file = new StepFile(blockSize);
    }

    /** Whether the empty clause has been derived. */
    public boolean complete() {
        return complete;
    }

    /** Reads the empty clause, those of one literal, which hold uncited, and all that they cite, in order. */
    public synchronized void readTrimmed(Reader reader) throws IOException {
        int[] lastUse = new int[steps + 1];
        int number = steps;
        for (int block = file.blocks() - 1; block >= 0; block--) {
            List<StepFile.Step> read = file.block(block);
            for (int rank = read.size() - 1; rank >= 0; rank--, number--) {
                if (isUsed(read.get(rank), lastUse[number])) {
                    for (long cited : read.get(rank).cited()) {
                        lastUse[(int) cited] = Math.max(lastUse[(int) cited], number);
                    }
                }
            }
        }
        for (int block = 0; block < file.blocks(); block++) {
            for (StepFile.Step step : file.block(block)) {
                number++;
                if (isUsed(step, lastUse[number])) {
                    reader.step(number, step.literals(), step.cited(), lastUse);
                }
            }
        }
    }

    @Override
    public synchronized void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns the step's number. What comes after the empty clause is dropped. */
    synchronized int add(long[] literals, long[] cited) {
        if (!complete) {
            try {
                file.add(new StepFile.Step(literals, cited));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            steps++;
            complete = literals.length == 0;
        }
        return steps;
    }

    private static boolean isUsed(StepFile.Step step, int lastUse) {
        return lastUse > 0 || step.literals().length <= 1;
    }
}
