package dev.gapless.cli.shared;

import dev.gapless.core.Progress;
import dev.gapless.core.Result;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.run.Pool;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Plugins;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.compare.Comparer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one invocation's commands share: the terminal, the methods, the clock and the user's Ctrl-C. */
public final class Session implements Comparer.Supervisor {
    private static final long LAST_WORDS_MILLIS = 1800;

    private final Terminal terminal;
    private final List<Path> plugins = new ArrayList<>();
    private @Nullable Catalogue catalogue;
    private final long startNanos;
    private volatile boolean interrupted;
    private volatile boolean savesOnInterrupt;
    private volatile long lastWordsMillis = LAST_WORDS_MILLIS;

    public Session(Terminal terminal, long startNanos) {
        this.terminal = terminal;
        this.startNanos = startNanos;
    }

    public Terminal terminal() {
        return terminal;
    }

    /** The jars that --plugin named; parsing adds to them. */
    public List<Path> plugins() {
        return plugins;
    }

    public synchronized Catalogue catalogue() {
        catalogue = catalogue == null ? Plugins.catalogue(plugins) : catalogue;
        return catalogue;
    }

    public long startNanos() {
        return startNanos;
    }

    /** Asks the command to stop, and tells whether it has something to write first. */
    public boolean interrupt() {
        interrupted = true;
        return savesOnInterrupt;
    }

    @Override
    public boolean interrupted() {
        return interrupted;
    }

    /** Declares that the command now watches {@link #interrupted} and will write what it has. */
    public void saveOnInterrupt() {
        savesOnInterrupt = true;
    }

    /** How long the command may take after Ctrl-C to write what it has. */
    public long lastWordsMillis() {
        return lastWordsMillis;
    }

    public void allowLastWords(long millis) {
        lastWordsMillis = millis;
    }

    /** Waits for a solve, showing its progress and cancelling it on Ctrl-C. */
    @Override
    public Result await(Solve solve) {
        return await(
                solve,
                progress -> solve.provedInfeasible()
                        ? "infeasible; looking for the conflict"
                        : "value " + Figures.of(progress.objective()) + "  bound " + Figures.of(progress.bound())
                                + "  gap " + Figures.gap(progress.objective(), progress.bound()));
    }

    public Result await(Solve solve, Function<Progress, String> standing) {
        saveOnInterrupt();
        try (ProgressLine line = new ProgressLine(terminal)) {
            return solve.await(progress -> {
                if (interrupted) {
                    solve.cancel();
                }
                line.show(
                        progress.seconds(),
                        () -> String.format(Locale.ROOT, "%5.1f s  %s", progress.seconds(), standing.apply(progress)));
            });
        }
    }

    /** Performs a study's runs behind a progress bar, until they are done or Ctrl-C. */
    public void perform(Pool pool, List<PlannedRun> runs) {
        saveOnInterrupt();
        try (ProgressLine line = new ProgressLine(terminal)) {
            pool.perform(
                    runs,
                    standing -> line.show(standing.seconds(), () -> ProgressLine.bar(standing)),
                    this::interrupted);
        }
    }
}
