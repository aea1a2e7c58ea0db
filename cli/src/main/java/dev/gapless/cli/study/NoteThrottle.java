package dev.gapless.cli.study;

import dev.gapless.cli.shared.Terminal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Passes notes on, but only the first few that differ in nothing but their file: a study reads thousands. */
final class NoteThrottle implements Consumer<String> {
    private static final int MOST_ALIKE = 3;

    private final Terminal terminal;
    private final Map<String, Integer> seen = new HashMap<>();

    NoteThrottle(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(String note) {
        int alike = seen.merge(note.substring(note.indexOf(": ") + 1), 1, Integer::sum);
        if (alike <= MOST_ALIKE) {
            terminal.note(alike < MOST_ALIKE ? note : note + " Further notes like this are not shown.");
        }
    }
}
