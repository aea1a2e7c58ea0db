package dev.gapless.models.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import dev.gapless.core.InternalFault;
import dev.gapless.models.NativeSolvers;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportedBoundsTest {
    @BeforeAll
    static void load() {
        NativeSolvers.load();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#Bound   0.02s best:inf   next:[12,900]   initial_domain | 12",
                "#3     101.50s best:-4    next:[-70,-5]   default_lp | -70",
                "#3       0.10s best:2e+09 next:[999999999,2e+09] core | 999999999",
                "#Bound   0.02s best:inf   next:[1e+09,2e+09] core | 999999990",
                "#Bound   0.02s best:inf   next:[1.23456789e+11,2e+11] core | 123456788000",
                "#Bound   0.02s best:inf   next:[-1.5e+10,0] core | -15000000100",
                "#4       0.10s best:7     next:[]         core |",
                "#Bound   0.02s best:inf   next:[-inf,inf] core |",
                "#Bound   0.02s best:inf   next:[-9.22337204e+18,5] core |",
                "#Model   0.02s var:3/3 constraints:1/1 next:[5,6] |",
                "#Variables: 3 (#ints: 1 in objective) |"
            })
    void logGivesOnlyWhatItsDigitsProve(String line, Long bound) {
        assertThat(of(1L << 40, 0).inLog(line).stream().boxed().findFirst().orElse(null))
                .isEqualTo(bound);
    }

    @Test
    void logIsIgnoredWhereItsDoublesCancel() {
        assertThat(of(1L << 55, -(1L << 52)).inLog("#Bound 0.02s best:inf next:[12,900] core"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UNKNOWN, 0, 0, 0,",
        "UNKNOWN, 500, 0, 0,",
        "FEASIBLE, 500, 0, 0,",
        "FEASIBLE, 500, 0, 9,",
        "UNKNOWN, 0, -9223372036854775808, -9.223372036854775808e18,",
        "UNKNOWN, 500, -7, 493, 493",
        "FEASIBLE, 500, 0, 500, 500",
        "OPTIMAL, 0, 0, 0, 0"
    })
    void unsetFieldsAreNoBound(CpSolverStatus status, long offset, long inner, double shown, Long bound) {
        CpSolverResponse response = CpSolverResponse.newBuilder()
                .setStatus(status)
                .setInnerObjectiveLowerBound(inner)
                .setBestObjectiveBound(shown)
                .build();
        assertThat(of(99, offset).inResponse(response).stream()
                        .boxed()
                        .findFirst()
                        .orElse(null))
                .isEqualTo(bound);
    }

    @Test
    void maximisingIsRefused() {
        CpModel model = new CpModel();
        model.maximize(model.newIntVar(0, 9, "x"));
        assertThatThrownBy(() -> new ReportedBounds(model.model())).isInstanceOf(InternalFault.class);
    }

    private static ReportedBounds of(long largest, long offset) {
        CpModel model = new CpModel();
        model.minimize(Expressions.plus(model.newIntVar(-largest, largest, "x"), offset));
        return new ReportedBounds(model.model());
    }
}
