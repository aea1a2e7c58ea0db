package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.gapless.api.Gapless;
import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.Status;
import dev.gapless.core.proof.Certificate;
import dev.gapless.instances.FrontReader;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.Json;
import dev.gapless.instances.ResultWriter;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.json.JsonValue;
import dev.gapless.instances.source.Source;
import dev.gapless.testing.Needs;
import dev.gapless.toolkit.Certificates;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files in version 1 of each format, as they were written. They are never regenerated: later releases must open them.
 */
class StoredDataTest {
    private static final Path STORED = Needs.root().resolve("cli/src/test/stored/1");

    @ParameterizedTest
    @CsvSource({"late-work, 14", "parallel-et, 12", "preemptive-jit, 6"})
    void aResultStillVerifiesWithItsCertificate(String name, String optimum) {
        Path result = STORED.resolve(name + ".result.json");
        Invocation verify = Invocation.of(
                        "verify", STORED.resolve(name + ".json"), result, "--certificate", result, "--json")
                .succeeded();
        assertThat(verify.out()).contains("\"objective\": " + optimum + ",");
        assertThat(StudyFiles.readResult(result).status()).isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"late-work", "parallel-et", "preemptive-jit"})
    void anInstanceAndItsResultOpenWholeWithTheSameHash(String name) throws IOException {
        Path file = STORED.resolve(name + ".json");
        Path resultFile = STORED.resolve(name + ".result.json");
        Instance instance = InstanceReader.read(file, ReadOptions.NONE, note -> fail(note));
        Result result = StudyFiles.readResult(resultFile);
        assertThat(InstanceWriter.json(instance)).isEqualTo(Files.readString(file));
        assertThat(InstanceWriter.hash(instance)).isEqualTo(result.provenance().instanceHash());

        Certificate certificate = Certificates.read(resultFile);
        Map<String, Object> written = ResultWriter.document(result);
        written.put("certified-bound", Certificates.check(instance, certificate));
        written.put("certificate", Certificates.document(certificate));
        // The evidence is derived from the rest, and the first release did not say what a proof rests on.
        assertThat(linesWithout(Json.write(written), "evidence|rests-on"))
                .isEqualTo(linesWithout(Files.readString(resultFile), "evidence"));
    }

    @Test
    void aGeneralShopsCertificateStillProvesItsBound() {
        Instance instance =
                InstanceReader.read(STORED.resolveSibling("general-shop.json"), ReadOptions.NONE, note -> {});
        Certificate certificate = Certificates.read(STORED.resolveSibling("general-shop.certificate.json"));
        assertThat(Certificates.check(instance, certificate))
                .isPositive()
                .isEqualByComparingTo(certificate.claimedBound());
    }

    @Test
    void aFrontKeepsItsHashAndItsSchedulesTheirValues() {
        Path file = STORED.resolve("two.json");
        JsonValue stored = JsonTree.parse(Source.read(STORED.resolve("two.front.json")));
        assertThat(Invocation.of("front", file, "--json").succeeded().out())
                .contains(stored.get("instance-hash").string());
        Instance instance = InstanceReader.read(file, ReadOptions.NONE, note -> fail(note));
        assertThat(stored.get("points").items()).hasSize(2).allSatisfy(point -> {
            Schedule schedule = new Schedule(point.get("schedule").items().stream()
                    .map(entry -> new Schedule.Entry(
                            entry.get("job").string(),
                            entry.get("route").count("route"),
                            entry.get("operation").count("operation"),
                            entry.get("machine").string(),
                            entry.get("start").number(),
                            entry.get("end").number()))
                    .toList());
            Map<String, BigDecimal> parts =
                    Gapless.create().verify(instance, schedule).parts();
            Criterion.LOADS.forEach(criterion -> assertThat(parts.get(criterion.label()))
                    .isEqualByComparingTo(point.get(criterion.label()).number()));
        });
    }

    @Test
    void aResultSaysWhatItRestsOnOnlyIfThatWasRecorded() {
        assertThat(StudyFiles.readResult(STORED.resolve("parallel-et.result.json"))
                        .restsOn())
                .isEmpty();
        assertThat(StudyFiles.readResult(STORED.resolveSibling("rests-on.result.json"))
                        .restsOn())
                .containsExactly(Basis.FLOATING_POINT_MIP);
    }

    @ParameterizedTest
    @CsvSource({
        "general-shop, 82a6754a2df42cc02e5aac011a68b6d81d9dd2a7c12863705fc63a455b79e23a",
        "no-wait, 6aef326712e9ac58c0fecba44119cba4f1e5f5b7456cc6a353503bd6d5653322"
    })
    void aGeneralShopOpensWholeWithTheSameHash(String name, String hash) throws IOException {
        Path file = STORED.resolveSibling(name + ".json");
        Instance instance = InstanceReader.read(file, ReadOptions.NONE, note -> fail(note));
        assertThat(InstanceWriter.json(instance)).isEqualTo(Files.readString(file));
        assertThat(InstanceWriter.hash(instance)).isEqualTo("sha256:" + hash);
    }

    @Test
    void aFrontIsStillRead() {
        assertThat(FrontReader.read(STORED.resolve("two.front.json"), Criterion.LOADS))
                .hasToString("[[4, 4, 7], [6, 6, 6]]");
    }

    @Test
    void aStudyStillResumesAndReports(@TempDir Path home) throws IOException {
        StudyFiles study = new StudyFiles(home.resolve("folder"));
        try (Stream<Path> files = Files.walk(STORED.resolve("folder"))) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(STORED.relativize(file)));
            }
        }
        study.assertStatus(4, 3, 1);
        Map<Path, FileTime> written = study.written();
        Invocation.of("study", "run", STORED.resolve("study.json"), "--dir", study.folder(), "--retry-failed")
                .succeeded();
        study.assertStatus(4, 4, 0);
        assertThat(study.written()).containsAllEntriesOf(written);
        assertThat(Invocation.of("study", "report", "--dir", study.folder())
                        .succeeded()
                        .out())
                .containsPattern("auto +2 +0 +2 ");
        assertThat(study.folder().resolve("plan.json")).hasSameTextualContentAs(STORED.resolve("folder/plan.json"));
    }

    private static List<String> linesWithout(String json, String keys) {
        return json.lines()
                .filter(line -> !line.matches("  \"(" + keys + ")\":.*"))
                .toList();
    }
}
