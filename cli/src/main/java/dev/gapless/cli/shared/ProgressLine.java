package dev.gapless.cli.shared;

import dev.gapless.studies.run.Pool;
import java.util.Locale;
import java.util.function.Supplier;

/** How a long run stands: one redrawn line on a terminal, and a line now and then in a log. */
public final class ProgressLine implements AutoCloseable {
    private static final double REDRAW_SECONDS = 0.25;
    private static final double LOG_SECONDS = 10;
    private static final int BAR = 30;

    private final Terminal terminal;
    private double nextAt;
    private int drawn;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        nextAt = terminal.interactive() ? 1 : LOG_SECONDS / 2;
    }

    void show(double seconds, Supplier<String> standing) {
        if (seconds < nextAt) {
            return;
        }
        String text = standing.get();
        if (terminal.interactive()) {
            draw(text.substring(0, Math.min(text.length(), terminal.width() - 1)));
        } else {
            terminal.tell(text);
        }
        nextAt = seconds + (terminal.interactive() ? REDRAW_SECONDS : LOG_SECONDS);
    }

    /** A study's bar, such as {@code [#####.....] 120/240  1 failed  0:03:10 left}. */
    public static String bar(Pool.Standing standing) {
        int filled = (int) ((long) BAR * standing.finished() / standing.total());
        String text = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + standing.finished() + "/"
                + standing.total() + (standing.failed() == 0 ? "" : "  " + standing.failed() + " failed");
        if (standing.secondsLeft().isEmpty()) {
            return text;
        }
        long left = Math.round(standing.secondsLeft().getAsDouble());
        return text + String.format(Locale.ROOT, "  %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60);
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
