package dev.gapless.studies.run;

import dev.gapless.core.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The parent's end of a {@link Worker}. */
final class WorkerProcess implements AutoCloseable {
    private static final int KEPT_LINES = 20;

    private final Process process;
    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final Deque<String> lastWords = new ArrayDeque<>();

    WorkerProcess(List<String> command) {
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException failure) {
            throw new InputException(
                    "cannot start a worker (" + failure.getMessage() + "). Try fewer --workers.", failure);
        }
        Thread reader = new Thread(this::listen, "worker-" + process.pid());
        reader.setDaemon(true);
        reader.start();
    }

    void order(String run) {
        synchronized (lastWords) {
            lastWords.clear();
        }
        try {
            process.getOutputStream().write((run + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException dead) {
            // The end of its output tells the same.
        }
    }

    Optional<Message> next(long millis) throws InterruptedException {
        return Optional.ofNullable(messages.poll(millis, TimeUnit.MILLISECONDS));
    }

    /** The last lines that it printed during this run. */
    List<String> lastWords() {
        synchronized (lastWords) {
            return List.copyOf(lastWords);
        }
    }

    /** Ends the process if it still runs, and gives its exit code. */
    int end() throws InterruptedException {
        process.waitFor(1, TimeUnit.SECONDS);
        close();
        return process.waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private void listen() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Optional<Message> message = Message.in(line);
                if (message.isPresent()) {
                    messages.add(message.get());
                } else {
                    remember(line);
                }
            }
        } catch (IOException closed) {
            // It was ended from this side.
        } finally {
            messages.add(Message.GONE);
        }
    }

    private void remember(String line) {
        synchronized (lastWords) {
            lastWords.addLast(line);
            if (lastWords.size() > KEPT_LINES) {
                lastWords.removeFirst();
            }
        }
    }
}
