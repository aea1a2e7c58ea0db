package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Result;
import dev.gapless.instances.ResultReader;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.source.Source;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study's folder holds, as a user would see it. */
record StudyFiles(Path folder) {
    List<Path> results() throws IOException {
        try (Stream<Path> instances =
                Files.exists(folder.resolve("results")) ? Files.list(folder.resolve("results")) : Stream.empty()) {
            return instances
                    .flatMap(each -> Stream.of(each.toFile().listFiles((parent, name) -> name.endsWith(".json"))))
                    .map(File::toPath)
                    .toList();
        }
    }

    /** The objective of each instance, method and seed. Two results of one run are an error. */
    Map<String, BigDecimal> objectives() throws IOException {
        return results().stream()
                .map(StudyFiles::readResult)
                .collect(Collectors.toMap(
                        result -> result.provenance().instance() + " "
                                + result.provenance().method() + " "
                                + result.provenance().seed(),
                        Result::objective));
    }

    Map<Path, FileTime> written() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        for (Path file : results()) {
            times.put(file, Files.getLastModifiedTime(file));
        }
        return times;
    }

    void assertStatus(int planned, int done, int failed) {
        assertThat(Invocation.of("study", "status", "--dir", folder, "--json")
                        .succeeded()
                        .out())
                .isEqualToIgnoringWhitespace(
                        "{\"planned\": " + planned + ", \"done\": " + done + ", \"failed\": " + failed + "}");
    }

    /** The arguments of a seeded study of 48 runs, each of some tens of milliseconds. */
    Object[] seeded(String command, Object... more) {
        return Stream.concat(
                        Stream.of(
                                "study",
                                command,
                                "--dir",
                                folder,
                                "--design",
                                "parallel-et",
                                "--jobs",
                                40,
                                "--machines",
                                "3,4",
                                "--count",
                                1,
                                "--methods",
                                "ga,pso",
                                "--seeds",
                                3,
                                "--iterations",
                                1000),
                        Stream.of(more))
                .toArray();
    }

    static Result readResult(Path file) {
        return ResultReader.of(JsonTree.parse(Source.read(file)));
    }
}
