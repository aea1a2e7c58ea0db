package dev.gapless.cli;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Session;
import dev.gapless.cli.shared.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Connects the commands to the process: its streams, its signals and its exit code. */
public final class Main {
    private static final int DEFAULT_WIDTH = 100;

    private Main() {}

    public static void main(String[] arguments) {
        long started = System.nanoTime();
        // Picocli would otherwise search every jar for Groovy, and load converters that no option uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        WarmUp.start();
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                width(),
                Boolean.getBoolean("gapless.terminal"));
        // A plugin's debugging output must not spoil a JSON document.
        System.setOut(System.err);
        Session session = new Session(terminal, started);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onSignal(session, finished)));
        int code = GaplessCommand.execute(session, arguments);
        finished.countDown();
        System.exit(code);
    }

    /** Gives a running solve a moment to write its best result. */
    private static void onSignal(Session session, CountDownLatch finished) {
        if (finished.getCount() == 0) {
            return;
        }
        try {
            if (session.interrupt() && !finished.await(session.lastWordsMillis(), TimeUnit.MILLISECONDS)) {
                session.terminal().error("interrupted before the result could be written.");
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(ExitCode.INTERRUPTED);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    private static int width() {
        String columns = System.getenv("COLUMNS");
        return columns != null && columns.matches("[1-9][0-9]{1,3}") ? Integer.parseInt(columns) : DEFAULT_WIDTH;
    }
}
