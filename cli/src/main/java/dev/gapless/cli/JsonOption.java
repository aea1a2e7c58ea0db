package dev.gapless.cli;

import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The switch between output for people and for programs. */
final class JsonOption {
    @Option(names = "--json", description = "Prints one JSON document and nothing else.")
    private boolean wanted;

    void print(Terminal terminal, Supplier<Object> document, Supplier<List<String>> lines) {
        if (wanted) {
            terminal.printJson(document.get());
        } else {
            terminal.print(lines.get());
        }
    }
}
