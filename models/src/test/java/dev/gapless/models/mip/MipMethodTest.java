package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.search.Modelled;
import dev.gapless.models.shop.DisjunctiveMip;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.testing.Oracle;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MipMethodTest {
    private static final MipMethod<Shop, ShopSolution> DISJUNCTIVE = new MipMethod<>(new DisjunctiveMip());

    /** Far beyond what this model proves in a test's time. */
    private static final ShopInstance HARD = Cases.shop(1, 14, 99);

    @ParameterizedTest
    @EnumSource(names = {"SCIP", "HIGHS", "CBC"})
    void claimsNothingInFloatingPointOnHugeNumbers(BackEnd backEnd) {
        Shop shop = new Shop(Cases.shop(1, 3, 10_000_000));
        Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
        DISJUNCTIVE.solve(shop, new Run<>(recorder, Cases.on(backEnd), 60));
        assertThat(recorder.snapshot().best()).isNotNull();
        assertThat(recorder.progress().bound()).isNull();
        assertThat(recorder.snapshot().notes()).singleElement().asString().contains("--solver cp-sat");
    }

    @Test
    void provesHugeNumbersOnCpSat() {
        for (int seed = 0; seed < 10; seed++) {
            ShopObjective objective = seed % 2 == 0 ? ShopObjective.MAKESPAN : ShopObjective.LATE_WORK;
            ShopInstance instance = Cases.shop(seed, 3, 100_000_000, objective, BigDecimal.ONE);
            Oracle.assertProves(DISJUNCTIVE, instance, Cases.on(BackEnd.CP_SAT));
        }
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void claimsNoProofAtATimeLimit(BackEnd backEnd) {
        Oracle.Outcome outcome = Oracle.run(DISJUNCTIVE, HARD, Cases.on(backEnd), 0.5);
        assertThat(outcome.counters()).containsEntry(Modelled.VARIABLES, 14L * 14 + 14 * 91 + 1);
        assertThat(outcome)
                .matches(each -> each.bound() == null || !each.bound().equals(each.objective()));
    }

    @Test
    void interruptsScip() throws InterruptedException {
        Shop shop = new Shop(HARD);
        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), Cases.on(BackEnd.SCIP), 3600);
        AtomicInteger polls = new AtomicInteger();
        DISJUNCTIVE.solve(shop, run.until(() -> polls.incrementAndGet() > 40));
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("gapless-scip")) {
                thread.join(60_000);
                assertThat(thread.isAlive()).isFalse();
            }
        }
        assertThat(run.lower()).isLessThan(run.upper());
    }

    @Test
    void refusesAHugeModelWithItsSize() {
        MipMethod<Shop, ShopSolution> method = new MipMethod<>(new TimeIndexedShopMip());
        Shop shop = new Shop(Cases.shop(1, 3, 100_000_000));
        assertThat(method.refusal(shop).orElseThrow()).containsPattern("about \\d+(,\\d{3}){3} variables");
        assertThat(method.lpBound(shop, Settings.of(1, 1), 1)).isEmpty();
        assertThatThrownBy(() -> method.export(shop, Settings.of(1, 1), "lp", new StringWriter()))
                .isInstanceOf(RefusedException.class);
    }

    @ParameterizedTest
    @EnumSource(BackEnd.class)
    void callsAnInfeasibleModelAFault(BackEnd backEnd) {
        assertThatThrownBy(() -> Oracle.run(new MipMethod<>(new Broken()), Cases.shop(1, 2, 9), Cases.on(backEnd), 60))
                .isInstanceOf(InternalFault.class)
                .hasMessageContaining("infeasible");
    }

    private static final class Broken implements MipFormulation<Shop, ShopSolution> {
        @Override
        public MethodInfo info() {
            return MethodInfo.exact("broken", "asks for a makespan of 0");
        }

        @Override
        public Class<Shop> problemType() {
            return Shop.class;
        }

        @Override
        public MipSize size(Shop shop) {
            return new DisjunctiveMip().size(shop);
        }

        @Override
        public Function<MipValues, ShopSolution> build(Shop shop, MipModel model) {
            Function<MipValues, ShopSolution> decoder = new DisjunctiveMip().build(shop, model);
            model.cutOffAbove(0);
            return decoder;
        }
    }
}
