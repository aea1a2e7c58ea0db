package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Progress;
import dev.gapless.core.Provenance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.instances.json.JsonTree;
import dev.gapless.instances.source.Source;
import dev.gapless.testing.Needs;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WritingTest {
    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void instancesRoundTrip(ProblemKind kind) {
        for (long seed = 0; seed < 200; seed++) {
            Instance instance = SmallInstances.draw(kind, seed);
            assertThat(reread(instance)).isEqualTo(instance);
        }
    }

    @Test
    void oddNamesRoundTrip() {
        String name = "a\"\\\n\t\u001b\u009b\ud800 é😀";
        var instance =
                new ParallelInstance(name, 1, List.of(new ParallelInstance.Job(name, BigDecimal.ONE, BigDecimal.TEN)));
        assertThat(reread(instance)).isEqualTo(instance);
        assertThat(Json.write(name)).doesNotContainPattern("[\\p{Cc}\\p{Cs}]");
    }

    @Test
    void examplesAreReadAndNamedAfterTheirFiles() throws IOException {
        assertThat(Reads.filesIn(Needs.root().resolve("examples")))
                .filteredOn(file -> file.toString().endsWith(".json"))
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(file).hasFileName(Reads.file(file).name() + ".json"));
    }

    @Test
    void hashSeesOnlyTheProblem() {
        String hash = InstanceWriter.hash(Reads.read("a.fjs", "1 2~1 2 1 3 2 4"));
        String json = "{'problem':'shop','jobs':[{'operations':[{'M2':4.0,'M1':3}]}]}";
        assertThat(hash).matches("sha256:[0-9a-f]{64}").isEqualTo(InstanceWriter.hash(Reads.read("b.json", json)));
        assertThat(hash).isNotEqualTo(InstanceWriter.hash(Reads.read("a.fjs", "1 2~1 2 1 4 2 3")));
    }

    @Test
    void jsonKeepsSmallThingsOnOneLineAndAvoidsExponents() {
        Object value = List.of(Map.of("a", new BigDecimal("1E+3")), Arrays.asList(1e-7, true, null), List.of());
        assertThat(Json.write(value)).isEqualTo("[\n  {\"a\": 1000},\n  [0.0000001, true, null],\n  []\n]");
    }

    @Test
    void aResultReadsBackAsASolution(@TempDir Path folder) throws IOException {
        BigDecimal end = new BigDecimal("2.5");
        Schedule schedule = new Schedule(List.of(
                new Schedule.Entry("gear", 2, 1, "saw", BigDecimal.ZERO, end),
                new Schedule.Entry("J2", 0, 0, "M1", end, BigDecimal.TEN)));
        String text = Json.write(ResultWriter.document(result(schedule, end)));
        assertThat(text)
                .contains(
                        "\"status\": \"optimal\"",
                        "\"seconds\": 0.123,",
                        "\"time-limit\": 60,",
                        "{\"job\": \"J2\", \"machine\": \"M1\", \"start\": 2.5, \"end\": 10}");
        assertThat(ResultWriter.document(readResult(Files.writeString(folder.resolve("r.json"), text))))
                .isEqualTo(ResultWriter.document(result(schedule, end)));
    }

    @Test
    void aResultWithoutAScheduleHasNulls() {
        assertThat(Json.write(ResultWriter.document(result(null, null))))
                .contains("\"status\": \"unknown\"", "\"objective\": null", "\"bound\": null", "\"schedule\": []");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'objective':3} | the key 'schedule' is missing
            {'schedule':[{'job':'J1','strat':0}]} | Did you mean 'start'?
            {'schedule':[{'job':'J1','operation':0}]} | at schedule[0].operation: operation is '0'
            """)
    void refusesAMalformedSolution(String text, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("r.json"), Reads.expand(text));
        assertThatThrownBy(() -> SolutionReader.read(file, SmallInstances.parallel(1), note -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(Reads.expand(message));
    }

    private static Instance reread(Instance instance) {
        return InstanceReader.read(InstanceWriter.json(instance), "copy.json", ReadOptions.NONE, note -> {});
    }

    private static Result result(@Nullable Schedule schedule, @Nullable BigDecimal value) {
        var provenance = new Provenance("demo", "sha256:0", "cp", null, 1, 2, 60, null, Map.of(), Map.of());
        List<Progress> history = List.of(new Progress(0.1, value, null));
        return new Result(
                provenance,
                schedule,
                value,
                value,
                Map.of(),
                0.12345,
                history,
                Map.of(),
                List.of(),
                Set.of(),
                false,
                List.of());
    }

    private static Result readResult(Path file) {
        return ResultReader.of(JsonTree.parse(Source.read(file)));
    }
}
