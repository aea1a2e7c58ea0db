package dev.gapless.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the project. When it is absent the test is skipped, or fails if CI=true. */
public final class Needs {
    private Needs() {}

    /** The project's root folder. */
    public static Path root() {
        String root = Objects.requireNonNull(
                System.getProperty("gapless.root"), "Run through Maven, or set -Dgapless.root to the project's root.");
        return Path.of(root).toAbsolutePath().normalize();
    }

    /** The folder of benchmark data beside the project. */
    public static Path shared() {
        Path shared = root().resolveSibling("shared");
        return Files.isDirectory(shared) ? shared : absent("the folder " + shared, System.getenv("CI"));
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseGet(() -> absent("the program " + name + " on the PATH", System.getenv("CI")));
    }

    /** The Slurm that .ci/slurm starts. Any other may be a real cluster, which tests must not submit to. */
    public static void slurm() {
        if (!Boolean.parseBoolean(System.getenv("GAPLESS_TEST_SLURM"))) {
            absent("a test Slurm; run it under .ci/slurm", System.getenv("CI"));
        }
    }

    static Path absent(String what, @Nullable String ci) {
        String message = "This test needs " + what + ".";
        if (Boolean.parseBoolean(ci)) {
            throw new AssertionError(message + " With CI=true nothing is skipped.");
        }
        return Assumptions.abort(message);
    }
}
