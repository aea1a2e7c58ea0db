package dev.gapless.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Solve;
import dev.gapless.verify.SmallInstances;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class GanttTest {
    @ParameterizedTest
    @EnumSource(ProblemKind.class)
    void everyScheduleIsWellFormedWithABarForEachEntry(ProblemKind kind) throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = SmallInstances.draw(kind, seed);
            Schedule schedule = Solve.run(
                            Catalogue.builtIn(),
                            instance,
                            SolveOptions.defaults().withThreads(1))
                    .schedule();
            String file = new Gantt(new ScheduleFacts(instance, schedule), seed % 2 == 0).file("x");
            assertThat(parse(file).getDocumentElement().getTagName()).isEqualTo("svg");
            assertThat(file.split("class=\"bar", -1)).hasSize(schedule.entries().size() + 1);
            assertThat(file).doesNotContain("NaN", "Infinity", "width=\"-");
        }
    }

    @Test
    void theCriticalPathOfAnOptimalScheduleIsAsLongAsItsMakespan() {
        for (int seed = 0; seed < 150; seed++) {
            ShopInstance shop = new ShopInstance(
                    "s", ShopObjective.MAKESPAN, SmallInstances.shop(seed).jobs());
            Result result =
                    Solve.run(Catalogue.builtIn(), shop, SolveOptions.defaults().withThreads(1));
            assertThat(CriticalEntries.path(result.schedule()).stream()
                            .map(entry -> entry.end().subtract(entry.start()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .as("%s", shop)
                    .isEqualByComparingTo(result.objective());
        }
    }

    @Test
    void namesStayTextAndLateWorkIsMeasured() throws Exception {
        String name = "</title><script>&\"";
        Instance instance = new ParallelInstance(
                "p", 1, List.of(new ParallelInstance.Job(name + (char) 1, BigDecimal.TEN, new BigDecimal("7.5"))));
        Schedule schedule = Solve.run(Catalogue.builtIn(), instance, SolveOptions.defaults())
                .schedule();
        String file = new Gantt(new ScheduleFacts(instance, schedule), true).file(name);
        assertThat(parse(file).getElementsByTagName("script").getLength()).isZero();
        assertThat(parse(file).getDocumentElement().getTextContent())
                .contains(name + "?\non M1 from 0 to 10\ndue 7.5, late work 2.5\nearliest and tardiest");
        assertThat(file).containsPattern("class=\"late\" x=\"75%\" y=\"[0-9.]+\" width=\"25%\"");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 15, false, 0 2 4 6 8 10 12 14",
        "-0.25, 0.5, false, -0.2 -0.1 0 0.1 0.2 0.3 0.4 0.5",
        "1, 60, true, 1 2 5 10 20 50"
    })
    void ticksAreRound(double least, double most, boolean logarithmic, String ticks) {
        assertThat(new Axis("", least, most, logarithmic).ticks())
                .map(Decimals::text)
                .containsExactly(ticks.split(" "));
    }

    private static Document parse(String text) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)));
    }
}
