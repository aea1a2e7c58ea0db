package dev.gapless.cli;

import dev.gapless.instances.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where commands write: answers to standard output, all else to standard error.
 *
 * @param interactive whether a person watches standard error, so that a line can be redrawn
 */
record Terminal(PrintWriter out, PrintWriter err, int width, boolean interactive) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    /** Names come from files, and must not be able to steer the terminal. */
    static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    void print(String line) {
        out.println(harmless(line));
        out.flush();
    }

    void print(List<String> lines) {
        lines.forEach(this::print);
    }

    void printJson(Object document) {
        out.println(Json.write(document).stripTrailing());
        out.flush();
    }

    void note(String text) {
        tell("note: " + text);
    }

    void error(String text) {
        tell("gapless: " + text);
    }

    void tell(String line) {
        err.println(harmless(line));
        err.flush();
    }
}
