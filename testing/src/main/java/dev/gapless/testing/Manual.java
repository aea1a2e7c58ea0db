package dev.gapless.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, for tests that hold it to its word. */
public record Manual(Path file) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

    public static List<Manual> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Needs.root().resolve("docs"))) {
            return Stream.concat(Stream.of("README.md", "examples/README.md").map(Needs.root()::resolve), docs.sorted())
                    .filter(path -> path.toString().endsWith(".md"))
                    .map(Manual::new)
                    .toList();
        }
    }

    public static Manual named(String name) {
        return new Manual(Needs.root().resolve("docs").resolve(name + ".md"));
    }

    public String text() {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The fenced blocks in a language, in order. */
    public List<String> blocks(String language) {
        return BLOCK.matcher(text())
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    /** The lines of its shell blocks, with continued ones joined. */
    public List<String> commands() {
        return blocks("sh").stream()
                .flatMap(block -> block.replace("\\\n", "").lines())
                .toList();
    }

    /** The text without its fenced blocks. */
    public String prose() {
        return BLOCK.matcher(text()).replaceAll("");
    }

    @Override
    public String toString() {
        return Needs.root().relativize(file).toString();
    }
}
