package dev.gapless.exact.learning;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps in blocks, of which all but the last are in a temporary file. Not thread-safe. */
final class StepFile implements Closeable {
    /** A clause, and the numbers of the steps that show it. */
    record Step(long[] literals, long[] cited) {}

    private final int blockSize;
    private final LongList block = new LongList();
    private final LongList offsets = new LongList();
    private @Nullable FileChannel file;

    /** A block is written out once it has so many longs. */
    StepFile(int blockSize) {
        this.blockSize = blockSize;
        offsets.add(0);
    }

    void add(Step step) throws IOException {
        append(step.literals);
        append(step.cited);
        if (block.size >= blockSize) {
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * block.size);
            bytes.asLongBuffer().put(block.items, 0, block.size);
            while (bytes.hasRemaining()) {
                file().write(bytes);
            }
            offsets.add(file().position());
            block.size = 0;
        }
    }

    int blocks() {
        return offsets.size;
    }

    List<Step> block(int index) throws IOException {
        long[] items = index == offsets.size - 1 ? block.toArray() : read(index);
        List<Step> steps = new ArrayList<>();
        int at = 0;
        while (at < items.length) {
            int cited = at + 1 + (int) items[at];
            int end = cited + 1 + (int) items[cited];
            steps.add(new Step(Arrays.copyOfRange(items, at + 1, cited), Arrays.copyOfRange(items, cited + 1, end)));
            at = end;
        }
        return steps;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void append(long[] items) {
        block.add(items.length);
        for (long item : items) {
            block.add(item);
        }
    }

    private long[] read(int index) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) (offsets.items[index + 1] - offsets.items[index]));
        while (bytes.hasRemaining()) {
            if (file().read(bytes, offsets.items[index] + bytes.position()) < 0) {
                throw new IOException("the temporary file of steps was cut short");
            }
        }
        long[] items = new long[bytes.capacity() / Long.BYTES];
        bytes.flip().asLongBuffer().get(items);
        return items;
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("gapless-", ".steps"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }
}
