package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.proof.Certificate;
import dev.gapless.exact.prices.PriceBound;
import dev.gapless.instances.InstanceReader;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.Json;
import dev.gapless.testing.Needs;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificatesTest {
    private static final BigDecimal INFLATED = new BigDecimal("1000000000");

    @TempDir
    Path folder;

    @Test
    void noAlterationProvesMoreThanTheOptimum() throws IOException {
        Map<String, Integer> met = new TreeMap<>();
        int accepted = 0;
        for (int seed = 0; seed < 560; seed++) {
            Instance instance = switch (seed < 400 ? seed % 5 : -1) {
                case -1 -> SmallInstances.general(seed);
                case 0 -> SmallInstances.parallel(seed);
                case 1 -> SmallInstances.preemptive(seed);
                default -> SmallInstances.shop(seed);
            };
            BigDecimal optimum = Enumerator.optimumIfAny(instance)
                    .map(Enumerator.Optimum::objective)
                    .orElse(null);
            if (optimum == null || (seed >= 400 && !PriceBound.applies(new Shop((ShopInstance) instance)))) {
                continue;
            }
            Certificate honest = Certificates.make(instance, seed % 2 == 0 ? optimum : null, 60, () -> false);
            BigDecimal bound = Certificates.check(instance, throughText(Certificates.document(honest)));
            assertThat(bound)
                    .as("seed %d", seed)
                    .isEqualTo(honest.claimedBound())
                    .isLessThanOrEqualTo(optimum);
            met.merge(honest.kind(), bound.signum() > 0 && bound.compareTo(optimum) == 0 ? 1 : 0, Integer::sum);
            Forger forger = new Forger(instance, seed);
            Certificate.Support best = honest.support();
            for (int round = 0; round < 40; round++) {
                Certificate forged = new Certificate(honest.instanceHash(), INFLATED, forger.alter(best));
                try {
                    BigDecimal proven = Certificates.check(
                            instance, round % 10 == 0 ? throughText(Certificates.document(forged)) : forged);
                    assertThat(proven).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                    best = proven.compareTo(bound) >= 0 ? forged.support() : best;
                    accepted++;
                } catch (InputException refused) {
                    assertThat(refused).hasMessageMatching(".*(cannot be checked|expected).*");
                }
            }
        }
        assertThat(accepted).isBetween(6_000, 20_000);
        assertThat(met)
                .hasSize(6)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(2));
    }

    @Test
    void refusesAnotherInstanceAndIsSoundUnderAForgedHash() {
        for (ProblemKind kind : ProblemKind.values()) {
            for (int seed = 0; seed < 15; seed++) {
                Certificate foreign = Certificates.make(SmallInstances.draw(kind, seed), null, 60, () -> false);
                Instance other = SmallInstances.draw(kind, seed + 1000);
                assertThatThrownBy(() -> Certificates.check(other, foreign)).hasMessageContaining("another instance");
                try {
                    assertThat(check(other, foreign.support()))
                            .isLessThanOrEqualTo(Enumerator.optimum(other).objective());
                } catch (InputException refused) {
                    assertThat(refused).hasMessageContaining("cannot be checked");
                }
            }
        }
    }

    @Test
    void hugeInstancesGetATrivialCertificateAndRefuseHugeChecks() {
        BigDecimal one = BigDecimal.ONE;
        Instance huge = new PreemptiveInstance(
                "huge",
                PreemptiveInstance.EarlinessFrom.START,
                List.of(new PreemptiveInstance.Job("A", 1_000_000_000_000L, 0, one, one, one)));
        assertThat(Certificates.check(huge, Certificates.make(huge, null, 60, () -> false)))
                .isEqualByComparingTo("1e24");
        assertThatThrownBy(() -> check(huge, new Certificate.UnitPrices(one, List.of(one))))
                .hasMessageContaining("steps");
        Instance small = SmallInstances.preemptive(1);
        assertThatThrownBy(() -> check(small, new Certificate.UnitPrices(one, List.of(one.negate()))))
                .hasMessageContaining("below 0");
        assertThatThrownBy(() -> check(small, new Certificate.UnitPrices(new BigDecimal("1e999999999"), List.of())))
                .hasMessageContaining("digits");
    }

    @Test
    void readsACertificateInsideAResult() throws IOException {
        Certificate made = Certificates.make(SmallInstances.parallel(3), null, 0, () -> false);
        assertThat(throughText(Map.of("certificate", Certificates.document(made))))
                .isEqualTo(made);
        assertThatThrownBy(() -> throughText(Map.of("format", "gapless-result/1")))
                .hasMessageContaining("found no certificate");
    }

    @Test
    void comesCloseToTheReferenceValues() throws IOException {
        List<ReferenceRow> rows = ReferenceRow.matching("/la(0[6-9]|1[0-5])\\.|/jit-n20-").stream()
                .filter(row -> row.file().contains("jit") || row.options().contains("1.3"))
                .toList();
        assertThat(rows).hasSize(14);
        for (ReferenceRow row : rows) {
            boolean shop = row.options().contains("1.3");
            ReadOptions reading =
                    new ReadOptions(shop ? "late-work" : null, null, shop ? "1.3" : null, null, null, null, null);
            Instance instance = InstanceReader.read(Needs.shared().resolve(row.file()), reading, note -> {});
            assertThat(Certificates.check(instance, Certificates.make(instance, row.upper(), 300, () -> false)))
                    .as(row.file())
                    .isBetween(row.upper().multiply(new BigDecimal(shop ? "0.92" : "0.96")), row.upper());
        }
    }

    private static BigDecimal check(Instance instance, Certificate.Support support) {
        return Certificates.check(instance, new Certificate(InstanceWriter.hash(instance), INFLATED, support));
    }

    private Certificate throughText(Map<String, ?> document) throws IOException {
        return Certificates.read(Files.writeString(folder.resolve("certificate.json"), Json.write(document)));
    }
}
