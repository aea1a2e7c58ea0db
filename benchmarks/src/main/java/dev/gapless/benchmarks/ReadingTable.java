package dev.gapless.benchmarks;

import dev.gapless.core.ReadOptions;
import dev.gapless.instances.Conversion;
import dev.gapless.instances.InstanceReader;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;

/** How the time and memory of reading grow from 10,000 to 100,000 operations, in a warm JVM. */
final class ReadingTable {
    private static final int ROUNDS = 7;

    private ReadingTable() {}

    private record Cost(double millis, double megabytes) {}

    static Section section() {
        Section table = new Section("Format", "10,000 operations", "100,000", "Time grows", "Allocation grows");
        for (String ending : List.of("json", "txt", "fjs", "csv")) {
            table.add("reading-" + ending, () -> List.of(row(ending)));
        }
        return table;
    }

    private static String row(String ending) {
        Cost large = cost(5000, ending, 1);
        Cost small = cost(500, ending, 10);
        return String.format(
                Locale.ROOT,
                "| %s | %.0f ms, %.0f MB | %.0f ms, %.0f MB | %.1f× | %.1f× |",
                ending,
                small.millis,
                small.megabytes,
                large.millis,
                large.megabytes,
                large.millis / small.millis,
                large.megabytes / small.megabytes);
    }

    /**
     * The best round's figures for one reading. A small file is read several times a round, to be long enough to time.
     */
    private static Cost cost(int jobs, String ending, int readings) {
        String text = Conversion.of(RandomShops.of(jobs, 20, 1), ending).text();
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long nanos = Long.MAX_VALUE;
        long bytes = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long began = System.nanoTime();
            for (int reading = 0; reading < readings; reading++) {
                InstanceReader.read(text, "shop." + ending, ReadOptions.NONE, note -> {});
            }
            nanos = Math.min(nanos, System.nanoTime() - began);
            bytes = Math.min(bytes, threads.getCurrentThreadAllocatedBytes() - allocated);
        }
        return new Cost((double) nanos / 1e6 / readings, (double) bytes / 1e6 / readings);
    }
}
