package dev.gapless.cli.shared;

import dev.gapless.instances.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where commands write: answers to standard output, all else to standard error.
 *
 * @param interactive whether a person watches standard error, so that a line can be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, int width, boolean interactive) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    /** Names come from files, and must not be able to steer the terminal. */
    public static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public void print(String line) {
        out.println(harmless(line));
        out.flush();
    }

    public void print(List<String> lines) {
        lines.forEach(this::print);
    }

    public void printJson(Object document) {
        out.println(Json.write(document).stripTrailing());
        out.flush();
    }

    public void note(String text) {
        tell("note: " + text);
    }

    public void error(String text) {
        tell("gapless: " + text);
    }

    public void tell(String line) {
        err.println(harmless(line));
        err.flush();
    }
}
