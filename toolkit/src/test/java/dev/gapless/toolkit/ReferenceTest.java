package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
    @ParameterizedTest
    @CsvSource({"auto, papers/", "auto, et-n10", "auto, jit-n4-", "auto, la01", "auto, kacem-8x8", "enumerate, jit-n4-"
    })
    void provesTheOptimum(String method, String files) throws IOException {
        for (ReferenceRow row : ReferenceRow.matching(files)) {
            Result result = row.solve(SolveOptions.defaults().withMethod(method).withTimeLimit(300));
            assertThat(result.status()).as(row.file()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).as(row.file()).isEqualByComparingTo(row.upper());
        }
    }

    @Test
    void contradictsNoRow() throws IOException {
        for (ReferenceRow row : ReferenceRow.matching(".")) {
            Result result = row.solve(SolveOptions.defaults().withTimeLimit(0.25));
            assertThat(result.objective()).as(row.file()).isGreaterThanOrEqualTo(row.lower());
            assertThat(result.bound()).as(row.file()).isLessThanOrEqualTo(row.upper());
        }
    }

    @Test
    void provesAShopWithAnOperationOfNoDuration() {
        Result result = new ReferenceRow("data/jsp/orb07.txt", List.of(), null, null)
                .solve(SolveOptions.defaults().withTimeLimit(300));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isEqualByComparingTo("397");
    }
}
