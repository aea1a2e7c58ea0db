package dev.gapless.studies.run;

import dev.gapless.core.InputException;
import dev.gapless.core.InternalFault;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Performs runs on several workers at once.
 *
 * @param patience the seconds after which a run counts as hung
 */
public record Pool(StudyFolder folder, Plan plan, int workers, double patience) {
    private static final double HANG_SECONDS = 10;
    private static final long POLL_MILLIS = 100;
    private static final double MEMORY_PERCENT = 60;

    /** How a batch of runs stands. */
    public record Standing(int finished, int failed, int total, double seconds) {
        /** At the pace so far; empty before the first run has finished. */
        public OptionalDouble secondsLeft() {
            return finished == 0 ? OptionalDouble.empty() : OptionalDouble.of(seconds * (total - finished) / finished);
        }
    }

    public static Pool of(StudyFolder folder, Plan plan, int workers) {
        return new Pool(folder, plan, workers, plan.limits().secondsWithGrace() + HANG_SECONDS);
    }

    /** As many workers as fill the cores without sharing one. */
    public static int workersFor(int cores, Plan plan) {
        return Math.max(1, cores / plan.limits().threads());
    }

    /** Returns when every run is recorded, or soon after {@code cancelled}. A run that is cut short stays missing. */
    public void perform(List<PlannedRun> runs, Consumer<Standing> listener, BooleanSupplier cancelled) {
        long began = System.nanoTime();
        Queue<PlannedRun> queue = new ConcurrentLinkedQueue<>(runs);
        AtomicInteger finished = new AtomicInteger();
        AtomicInteger failed = new AtomicInteger();
        AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        BooleanSupplier stopped = () -> cancelled.getAsBoolean() || fault.get() != null;
        int lanes = Math.min(workers, runs.size());
        CountDownLatch ended = new CountDownLatch(lanes);
        Runnable feed = () -> {
            try (Lane lane = new Lane(folder, command(lanes), patience, stopped)) {
                for (PlannedRun run = queue.poll(); run != null && !stopped.getAsBoolean(); run = queue.poll()) {
                    // Another process that shares the folder may have done it since.
                    if (folder.state(run) != RunState.DONE) {
                        lane.perform(run);
                    }
                    failed.addAndGet(folder.state(run) == RunState.FAILED ? 1 : 0);
                    finished.incrementAndGet();
                }
            } catch (InterruptedException | RuntimeException | Error failure) {
                fault.compareAndSet(null, failure);
            } finally {
                ended.countDown();
            }
        };
        for (int index = 0; index < lanes; index++) {
            new Thread(feed, "lane-" + index).start();
        }
        try {
            while (!ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                listener.accept(new Standing(
                        finished.get(), failed.get(), runs.size(), (double) (System.nanoTime() - began) / 1e9));
            }
        } catch (InterruptedException interrupted) {
            fault.compareAndSet(null, interrupted);
            Thread.currentThread().interrupt();
        }
        Throwable failure = fault.get();
        if (failure != null) {
            throw failure instanceof InputException refusal
                    ? refusal
                    : new InternalFault("the study stopped on " + failure, failure);
        }
    }

    private List<String> command(int lanes) {
        Path home = folder.path().toAbsolutePath();
        List<String> command = JavaCommand.of(
                List.of(
                        "-XX:ActiveProcessorCount=" + plan.limits().threads(),
                        "-XX:MaxRAMPercentage=" + MEMORY_PERCENT / lanes,
                        "-XX:-CreateCoredumpOnCrash",
                        "-XX:ErrorFile=" + home.resolve("crash-").toString().replace("%", "%%") + "%p.log"),
                Worker.class.getName());
        command.add(home.toString());
        return command;
    }
}
