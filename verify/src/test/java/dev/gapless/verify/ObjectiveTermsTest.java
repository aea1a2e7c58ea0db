package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.InputException;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.proof.Certificate;
import dev.gapless.verify.certificate.CertificateChecker;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ObjectiveTermsTest {
    private static final ShopInstance MIXED = new ShopInstance(
            "mixed",
            ShopObjective.of(Map.of(Criterion.LATE_WORK, BigDecimal.TEN, Criterion.MAKESPAN, new BigDecimal("0.5"))),
            List.of(job("a", 3, 4), job("b", 2, 1)));

    private static ShopInstance.Job job(String name, int duration, int due) {
        var only = new ShopInstance.Operation(List.of(new ShopInstance.Option("M1", BigDecimal.valueOf(duration))));
        return new ShopInstance.Job(
                name, BigDecimal.valueOf(due), BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(only))));
    }

    @Test
    void everyTermOfASumCounts() {
        // Either order ends at 5 with two units of late work.
        Enumerator.Optimum optimum = Enumerator.optimum(MIXED);
        assertThat(optimum.objective()).isEqualByComparingTo("22.5");
        assertThat(Verifier.check(MIXED, optimum.schedule()).parts().toString())
                .isEqualTo("{makespan=5, max-workload=5, total-workload=5, late-work=2}");
    }

    @Test
    void aBottleneckCertifiesNothingUnderAMixOfTerms() {
        assertThatThrownBy(() -> CertificateChecker.bound(MIXED, new Certificate.BottleneckSet(List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not apply to this problem and objective");
    }
}
