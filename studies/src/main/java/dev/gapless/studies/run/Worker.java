package dev.gapless.studies.run;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Problem;
import dev.gapless.studies.plan.KeptProof;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
                worker.perform(run, () -> parent.println(Message.CHECKING.line()));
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

    private void perform(PlannedRun run, Runnable checking) throws InterruptedException {
        Instance instance = attempt(run, () -> prepared(run));
        if (instance instanceof ShopInstance shop && plan.limits().proofs() && run.canKeepProof(shop)) {
            prove(run, shop, checking);
        } else if (instance != null) {
            Result result = attempt(run, () -> Solve.run(catalogue, instance, run.options(plan.limits())));
            if (result != null) {
                folder.record(run, result);
            }
        }
        spent |= !solverThreadsEnd();
    }

    private Instance prepared(PlannedRun run) {
        Instance instance = folder.instance(run.instance());
        Catalogue.prepare(catalogue.find(run.options(plan.limits()).method(), Problem.of(instance)));
        return instance;
    }

    private void prove(PlannedRun run, ShopInstance shop, Runnable checking) {
        try (ProvingRun proving = new ProvingRun(folder, run, shop)) {
            Result result = attempt(run, () -> proving.solve(run.options(plan.limits())));
            if (result == null) {
                return;
            }
            checking.run();
            KeptProof proof = attempt(run, () -> proving.check(result));
            if (proof != null) {
                proving.record(result, proof);
            }
        }
    }

    /** Gives null if this part of the run fails, and records why. */
    private <T> @Nullable T attempt(PlannedRun run, Supplier<T> part) {
        try {
            return part.get();
        } catch (OutOfMemoryError full) {
            spent = true;
            folder.recordFailure(
                    run, "out of memory. Use fewer --workers, or give each more, as in JAVA_OPTS=-Xmx8g.", List.of());
        } catch (RuntimeException failure) {
            folder.recordFailure(run, Objects.toString(failure.getMessage(), failure.toString()), List.of());
        }
        return null;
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
