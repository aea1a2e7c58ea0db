package dev.gapless.cli;

import dev.gapless.core.Progress;
import java.util.Locale;
import java.util.function.Function;

/** How a long run stands: one redrawn line on a terminal, and a line now and then in a log. */
final class ProgressLine implements AutoCloseable {
    private static final double REDRAW_SECONDS = 0.25;
    private static final double LOG_SECONDS = 10;

    private final Terminal terminal;
    private double nextAt;
    private int drawn;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        nextAt = terminal.interactive() ? 1 : LOG_SECONDS / 2;
    }

    void show(Progress progress, Function<Progress, String> standing) {
        if (progress.seconds() < nextAt) {
            return;
        }
        String text = String.format(Locale.ROOT, "%5.1f s  %s", progress.seconds(), standing.apply(progress));
        if (terminal.interactive()) {
            draw(text.substring(0, Math.min(text.length(), terminal.width() - 1)));
        } else {
            terminal.tell(text);
        }
        nextAt = progress.seconds() + (terminal.interactive() ? REDRAW_SECONDS : LOG_SECONDS);
    }

    @Override
    public void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String text) {
        terminal.err().print("\r" + " ".repeat(drawn) + "\r" + text);
        terminal.err().flush();
        drawn = text.length();
    }
}
