package dev.gapless.models.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.protobuf.TextFormat;
import dev.gapless.core.RefusedException;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.Modelled;
import dev.gapless.models.extend.ShopCpExtension;
import dev.gapless.models.shop.PlainShopCp;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** CpFormulationsTest holds both models to enumeration on small general shops; these are the harder cases. */
class GeneralCpTest {
    private static final Settings SETTINGS = Settings.of(1, 1);
    private static final CpMethod<Shop, ShopSolution> OURS = new CpMethod<>(new ShopCp());

    static Stream<CpMethod<Shop, ShopSolution>> methods() {
        return Stream.of(new CpMethod<>(new PlainShopCp()), OURS);
    }

    @Test
    void oursProvesSmallAndMixedMagnitudes() {
        Oracle.assertProvesGeneral(OURS, SETTINGS, 120);
    }

    @Test
    void windowsCutOffNothingAtOrBelowTheCeiling() {
        shops(50)
                .forEach(shop -> Enumerator.optimumIfAny(shop.instance()).ifPresent(optimum -> {
                    long cost = shop.costUnit().ticks(optimum.objective());
                    for (long ceiling = cost - 1; ceiling <= cost; ceiling++) {
                        Run<ShopSolution> run = new Run<>(new Recorder<>(shop, System.nanoTime()), SETTINGS, 60);
                        OURS.solveUpTo(shop, run, ceiling);
                        assertThat(run.lower()).as("%s", shop.instance()).isEqualTo(cost);
                        assertThat(run.best().isPresent())
                                .as("%s", shop.instance())
                                .isEqualTo(ceiling == cost);
                    }
                }));
    }

    /** The start is a schedule of least makespan, which is seldom the best under the shop's own objective. */
    @ParameterizedTest
    @MethodSource("methods")
    void aStartHintsEveryVariableAndLosesNoOptimum(CpMethod<Shop, ShopSolution> method) {
        shops(40).filter(shop -> !Support.CLASSIC.covers(shop)).forEach(shop -> {
            ShopInstance given = shop.instance();
            ShopInstance soonest = new ShopInstance(given.name(), ShopObjective.MAKESPAN, given.jobs(), given.plant());
            Enumerator.optimumIfAny(soonest).ifPresent(start -> {
                Recorder<ShopSolution> recorder = new Recorder<>(shop, System.nanoTime());
                Run<ShopSolution> run = new Run<>(recorder, SETTINGS, 60);
                run.offer(shop.solution(start.schedule()));
                if (run.upper() > 0) {
                    method.solve(shop, run);
                    var counters = recorder.snapshot().counters();
                    assertThat(counters).as("%s", given).containsEntry(Hints.HINTED, counters.get(Modelled.VARIABLES));
                    assertThat(shop.costUnit().ticks(Enumerator.optimum(given).objective()))
                            .as("%s", given)
                            .isEqualTo(run.lower())
                            .isEqualTo(run.upper());
                }
            });
        });
    }

    @ParameterizedTest
    @MethodSource("methods")
    void exportsHoldTheResources(CpMethod<Shop, ShopSolution> method) throws IOException {
        Shop shop = shops(100)
                .filter(each -> each.resources().count() > 0)
                .findFirst()
                .orElseThrow();
        StringWriter text = new StringWriter();
        method.export(shop, SETTINGS, "pbtxt", text);
        assertThat(TextFormat.parse(text.toString(), CpModelProto.class).getConstraintsList())
                .filteredOn(constraint -> constraint.hasCumulative())
                .hasSize(shop.resources().count());
    }

    @Test
    void anExtensionTakesOnlyTheNewFeaturesThatItNames() {
        Shop shop = shops(100)
                .filter(each -> !Support.CLASSIC.covers(each))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(() -> Oracle.run(extension(Support.CLASSIC), shop.instance(), SETTINGS, 60))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("does not support");
        Oracle.assertProves(extension(Support.GENERAL), shop.instance(), SETTINGS);
    }

    private static CpMethod<Shop, ShopSolution> extension(Support support) {
        return new CpMethod<>(new ShopCpExtension() {
            @Override
            public MethodInfo info() {
                return MethodInfo.exact("extended", "").supporting(support);
            }

            @Override
            protected void constrain(Shop shop, CpModel model, Variables variables) {}
        });
    }

    private static Stream<Shop> shops(int count) {
        return LongStream.range(0, count).mapToObj(SmallInstances::general).map(Shop::new);
    }
}
