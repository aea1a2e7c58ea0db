package dev.gapless.instances;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads text written in a test, where ' stands for " and ~ for a line end. */
final class Reads {
    private Reads() {}

    static Instance read(String source, String text, ReadOptions options, List<String> notes) {
        return InstanceReader.read(expand(text), source, options, notes::add);
    }

    static Instance read(String source, String text) {
        return read(source, text, ReadOptions.NONE, new ArrayList<>());
    }

    static Instance file(Path file) {
        return InstanceReader.read(file, ReadOptions.NONE, note -> {});
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static String expand(String text) {
        return text.replace('\'', '"').replace('~', '\n');
    }
}
