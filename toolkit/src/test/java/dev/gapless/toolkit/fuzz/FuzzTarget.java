package dev.gapless.toolkit.fuzz;

import dev.gapless.core.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What Jazzer calls; the script ./fuzz runs it. */
public final class FuzzTarget {
    private static final Parser PARSER =
            Parser.valueOf(System.getProperty("fuzz.parser").toUpperCase(Locale.ROOT));
    private static final Path FOLDER = Path.of(System.getProperty("fuzz.folder"));

    private FuzzTarget() {}

    /** Writes the samples that Jazzer starts from. */
    public static void main(String[] arguments) throws IOException {
        Path corpus = Files.createDirectories(FOLDER.resolve("corpus"));
        List<String> samples = PARSER.samples();
        for (int index = 0; index < samples.size(); index++) {
            Files.writeString(corpus.resolve("sample-" + index), samples.get(index));
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            PARSER.read(bytes, FOLDER);
        } catch (InputException refusal) {
            if (refusal.getMessage().contains("Exception")
                    && !new String(bytes, StandardCharsets.UTF_8).contains("xception")) {
                throw new AssertionError("a refusal speaks of Java", refusal);
            }
        }
    }
}
