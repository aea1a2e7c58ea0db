package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.problem.Problem;
import dev.gapless.instances.InstanceReader;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values of general shops. A row is a file, its options, and a lower and an upper value. */
class GeneralReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "learning-search", "cp", "cp-plain", "enumerate"})
    void provesEveryAwkwardRow(String method) throws IOException {
        for (String[] row : rows(".*awkward.*")) {
            Instance shop = read(row);
            assertThat(Catalogue.builtIn().applicableTo(Problem.of(shop)))
                    .anyMatch(each -> each.info().name().equals(method));
            Result result =
                    Solve.run(Catalogue.builtIn(), shop, SolveOptions.defaults().withMethod(method));
            if (row[3].equals("infeasible")) {
                assertThat(result.status()).as(row[0]).isEqualTo(Status.INFEASIBLE);
            } else {
                assertThat(result.status()).as(row[0]).isEqualTo(Status.OPTIMAL);
                assertThat(result.objective()).as(row[0]).isEqualByComparingTo(row[3]);
            }
        }
    }

    @Test
    void everyAwkwardRowHasAProofThatChecks(@TempDir Path folder) throws IOException {
        for (String[] row : rows(".*awkward.*")) {
            ShopInstance shop = (ShopInstance) read(row);
            Path file = folder.resolve("awkward.proof");
            Proofs.solve(shop, SolveOptions.defaults().withThreads(1), file);
            BigDecimal bound = Proofs.check(shop, file).bound();
            if (row[3].equals("infeasible")) {
                assertThat(bound).as(row[0]).isNull();
            } else {
                assertThat(bound).as(row[0]).isEqualByComparingTo(row[3]);
            }
        }
    }

    @Test
    void contradictsNoOtherRow() throws IOException {
        for (String[] row : rows("(?!.*awkward).*")) {
            Result result = Solve.run(
                    Catalogue.builtIn(), read(row), SolveOptions.defaults().withTimeLimit(0.15));
            assertThat(result.objective()).as(row[0]).isGreaterThanOrEqualTo(new BigDecimal("0" + row[2]));
            assertThat(result.bound()).as(row[0]).isLessThanOrEqualTo(new BigDecimal(row[3]));
        }
    }

    private static List<String[]> rows(String files) throws IOException {
        List<String[]> rows = Files.readAllLines(Needs.shared().resolve("reference/general.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row -> row[0].matches(files))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static Instance read(String[] row) {
        ReadOptions options = switch (row[1]) {
            case "" -> ReadOptions.NONE;
            case "--max-wait 0" -> ReadOptions.NONE.withMaxWait(0);
            case "--objective tardiness --due-factor 1.3" ->
                new ReadOptions("tardiness", null, "1.3", null, null, null, null);
            default -> throw new AssertionError("unknown options " + row[1]);
        };
        return InstanceReader.read(Needs.shared().resolve(row[0]), options, note -> {});
    }
}
