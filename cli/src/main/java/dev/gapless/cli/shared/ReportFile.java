package dev.gapless.cli.shared;

import dev.gapless.core.InputException;
import dev.gapless.instances.OutputFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that {@code --report} names, checked before the solve. */
public final class ReportFile {
    private ReportFile() {}

    public static OutputFile of(Path path, List<String> endings, List<Path> inputs, @Nullable Path out) {
        OutputFile file = new OutputFile(path, inputs);
        if (!endings.contains(file.ending())) {
            throw new InputException("cannot tell the report's format from " + path + ". End the name in ."
                    + String.join(" or .", endings) + ".");
        }
        if (out != null
                && out.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
            throw new InputException(path + " is named by both --out and --report; give each its own file.");
        }
        return file;
    }
}
