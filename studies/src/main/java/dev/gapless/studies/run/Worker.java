package dev.gapless.studies.run;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Problem;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Plugins;
import dev.gapless.toolkit.Solve;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;

/** A process that solves the runs named on its standard input, one after another, and records them in the folder. */
public final class Worker {
    private static final long SETTLING_MILLIS = 100;

    private final StudyFolder folder;
    private final Plan plan;
    private final Catalogue catalogue;
    private boolean spent;

    private Worker(StudyFolder folder) {
        this.folder = folder;
        this.plan = folder.plan();
        this.catalogue = Plugins.catalogue(folder.plugins(plan));
    }

    /** The argument is the study's folder. */
    public static void main(String[] arguments) throws InterruptedException {
        PrintStream parent = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        BlockingQueue<String> orders = listen();
        try {
            Worker worker = new Worker(new StudyFolder(Path.of(arguments[0])));
            Map<String, PlannedRun> runs =
                    worker.plan.runs().stream().collect(Collectors.toMap(PlannedRun::id, run -> run));
            while (!worker.spent) {
                PlannedRun run = runs.get(orders.take());
                if (run == null) {
                    throw new InputException(
                            "another command has changed the plan in " + arguments[0] + "; run this one again.");
                }
                parent.println(Message.STARTED.line());
                worker.perform(run);
                parent.println((worker.spent ? Message.RETIRED : Message.RECORDED).line());
            }
        } catch (InputException unusable) {
            parent.println(unusable.getMessage());
            parent.println(Message.BLOCKED.line());
        }
        Runtime.getRuntime().halt(0);
    }

    /**
     * The input ends when the parent does, even by kill -9. Then so does this process, in the middle of a run or not.
     */
    private static BlockingQueue<String> listen() {
        BlockingQueue<String> orders = new LinkedBlockingQueue<>();
        Thread listener = new Thread(
                () -> {
                    try {
                        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                                .lines()
                                .forEach(orders::add);
                    } finally {
                        Runtime.getRuntime().halt(0);
                    }
                },
                "orders");
        listener.setDaemon(true);
        listener.start();
        return orders;
    }

    private void perform(PlannedRun run) throws InterruptedException {
        Result result = null;
        try {
            result = solve(run);
        } catch (OutOfMemoryError full) {
            spent = true;
            folder.recordFailure(
                    run, "out of memory. Use fewer --workers, or give each more, as in JAVA_OPTS=-Xmx8g.", List.of());
        } catch (RuntimeException failure) {
            folder.recordFailure(run, Objects.toString(failure.getMessage(), failure.toString()), List.of());
        }
        if (result != null) {
            folder.record(run, result);
        }
        spent |= !solverThreadsEnd();
    }

    private Result solve(PlannedRun run) {
        Instance instance = folder.instance(run.instance());
        SolveOptions options = run.options(plan.limits());
        Catalogue.prepare(catalogue.find(options.method(), Problem.of(instance)));
        return Solve.run(catalogue, instance, options);
    }

    /** A solver that was left behind at its time limit would take a core from the next run. */
    private static boolean solverThreadsEnd() throws InterruptedException {
        Thread[] threads = new Thread[2 * Thread.activeCount() + 2];
        int count = Thread.enumerate(threads);
        for (Thread thread : Arrays.copyOf(threads, count)) {
            if (thread.getName().startsWith("gapless-")) {
                thread.join(SETTLING_MILLIS);
                if (thread.isAlive()) {
                    return false;
                }
            }
        }
        return true;
    }
}
