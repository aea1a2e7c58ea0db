package dev.gapless.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Criterion;
import dev.gapless.core.Instance;
import dev.gapless.core.Plant;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.SolveOptions;
import dev.gapless.report.SolveReport;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Solve;
import dev.gapless.verify.SmallInstances;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GeneralGanttTest {
    private static final Plant PLANT = Plant.NONE
            .withMachines(Map.of(
                    "mill",
                    Plant.Machine.PLAIN.withDown(List.of(span(13, 15), span(4, 6), span(12, 14), span(90, 99)))))
            .withSetups(Map.of("red", Map.of("blue", time(3))))
            .withFirstSetups(Map.of("red", time(1)))
            .withResources(Map.of("crew", 2));
    private static final ShopInstance SHOP = new ShopInstance(
            "s",
            ShopObjective.of(Criterion.TARDINESS),
            List.of(
                    job("blank", "mill", 2)
                            .withFamily("red")
                            .withDue(time(5))
                            .withEachOperation(
                                    step -> step.withFixedStart(time(1)).withUses(Map.of("crew", 2))),
                    job("mark", "mill", 0).withFamily("blue").withDue(time(5)),
                    job("gear", "mill", 8)
                            .withFamily("blue")
                            .withRelease(time(2))
                            .withDue(time(10))
                            .withDeadline(time(20))
                            .withEachOperation(step -> step.withResumable(true).withUses(Map.of("crew", 1)))),
            PLANT);
    private static final ScheduleFacts FACTS = new ScheduleFacts(
            SHOP,
            new Schedule(
                    List.of(entry("blank", "mill", 1, 3), entry("mark", "mill", 5, 5), entry("gear", "mill", 8, 19))));

    @Test
    void aSetupTakesTheLastUpTimeBeforeItsOperation() throws Exception {
        String file = new Gantt(FACTS, false).file("x");
        assertThat(texts(file, "//g[@class='mark setup']/title"))
                .containsExactly(
                        "first setup, for red, takes 1\non mill from 0 to 1, before blank",
                        "setup from red to blue, takes 3\non mill from 3 to 8, before gear");
        assertThat(texts(file, "//svg[@class='changeover']/path/@d")).endsWith("M0 .5m37500 0h12500m25000 0h25000");
        assertThat(texts(file, "//g[@class='mark down']/title"))
                .containsExactly("mill is down from 4 to 6", "mill is down from 12 to 15");
    }

    @Test
    void aPauseIsNotWorkButHoldsItsResources() throws Exception {
        String file = new Gantt(FACTS, false).file("x");
        assertThat(texts(file, "//g[@class='bar']/title")).endsWith("""
                gear, operation 1 of 1
                on mill from 8 to 19
                work 8, paused for 3, late work 6
                family blue, after a setup of 3
                holds 1 of crew
                gear: release 2, end 19, due 10, tardiness 9, deadline 20""");
        assertThat(texts(file, "//rect[@class='late']/following-sibling::svg[@class='pause']/path/@d"))
                .containsExactly("M0 .5m150000 0h37500");
        assertThat(texts(file, "//g[@class='mark use']/title"))
                .containsExactly("crew: 2 of 2 in use from 1 to 3", "crew: 1 of 2 in use from 8 to 19");
    }

    @Test
    void theLegendListsWhatIsDrawn() throws Exception {
        assertThat(texts(new Gantt(FACTS, false).legend(), "//text"))
                .containsExactly(
                        "setup",
                        "machine down",
                        "paused",
                        "work after the due date",
                        "release",
                        "due date",
                        "deadline",
                        "fixed start",
                        "resource in use",
                        "resource at capacity");
        ShopInstance project = new ShopInstance(
                "p",
                ShopObjective.MAKESPAN,
                List.of(job("a", "M1", 1), job("b", "M2", 1).withAfter(List.of("a"))));
        assertThat(texts(new SolveReport(project, solve(project)).svg().orElseThrow(), "//svg[@class='legend']/text"))
                .containsExactly("a job starts as its predecessor ends");
    }

    @Test
    void setupsAndLateWorkAddUpToTheVerifiersFigures() throws Exception {
        int withSetups = 0;
        for (int seed = 0; seed < 80; seed++) {
            ShopInstance drawn = SmallInstances.general(seed);
            ShopInstance shop = drawn.withJobs(drawn.jobs().stream()
                            .map(job -> job.withDue(time(3)).withWeight(BigDecimal.ONE))
                            .toList())
                    .withObjective(ShopObjective.of(
                            Map.of(Criterion.SETUP_TIME, BigDecimal.ONE, Criterion.LATE_WORK, BigDecimal.ONE)));
            Result result = solve(shop);
            if (result.schedule() != null) {
                ScheduleFacts facts = new ScheduleFacts(shop, result.schedule());
                BigDecimal setups = Stretch.total(facts.entries.stream()
                        .flatMap(entry -> facts.timeline.orElseThrow().setupBefore(entry).stream())
                        .flatMap(setup -> setup.stretches().stream())
                        .toList());
                withSetups += setups.signum();
                assertThat(setups)
                        .as("%s", shop)
                        .isEqualByComparingTo(result.parts().get("setup-time"));
                assertThat(facts.entries.stream().map(facts::late).reduce(BigDecimal.ZERO, BigDecimal::add))
                        .as("%s", shop)
                        .isEqualByComparingTo(result.parts().get("late-work"));
                String file = new Gantt(facts, seed % 2 == 0).file("x");
                assertThat(texts(file, "//g[@class='bar']")).hasSameSizeAs(facts.entries);
                assertThat(file).doesNotContain("NaN", "Infinity", "width=\"-");
            }
        }
        assertThat(withSetups).isPositive();
    }

    @Test
    void aYearOfShiftsStaysSmall() throws Exception {
        Plant.Machine shifts = Plant.Machine.PLAIN.withDown(IntStream.range(0, 365)
                .mapToObj(day -> span(24 * day + 8, 24 * day + 24))
                .toList());
        Map<String, Plant.Machine> machines = new HashMap<>();
        IntStream.range(0, 100).forEach(number -> machines.put("M" + number, shifts));
        ShopInstance shop = new ShopInstance(
                "y",
                ShopObjective.MAKESPAN,
                machines.keySet().stream().map(name -> job(name, name, 1)).toList(),
                Plant.NONE.withMachines(machines));
        Schedule lastDay = new Schedule(machines.keySet().stream()
                .map(name -> entry(name, name, 8736, 8737))
                .toList());
        String file = new Gantt(new ScheduleFacts(shop, lastDay), false).file("x");
        assertThat(file.length()).isLessThan(100_000);
        assertThat(texts(file, "//svg[@class='shifts']/path/@d").get(0).split("h"))
                .hasSize(364 + 1);
    }

    @Test
    void anInfeasibleShopShowsItsConflictAndNoChart() {
        ShopInstance shop = new ShopInstance(
                "i", ShopObjective.MAKESPAN, List.of(job("<a>", "M1", 3).withDeadline(time(2))));
        Result result = solve(shop);
        SolveReport report =
                new SolveReport(shop, result.withConflict(Requirement.of(shop), 1, List.of(), result.restsOn()));
        assertThat(report.html())
                .contains("because this cannot hold:", "<li>Job &quot;&lt;a&gt;&quot; must end by 2 (deadline).</li>")
                .doesNotContain("class=\"gantt\"", "within the limits");
        assertThat(report.svg()).isEmpty();
    }

    private static Result solve(Instance instance) {
        return Solve.run(
                Catalogue.builtIn(),
                instance,
                SolveOptions.defaults().withMethod("learning-search").withThreads(1));
    }

    private static List<String> texts(String svg, String path) throws Exception {
        Object document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)));
        NodeList found = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> found.item(index).getTextContent())
                .toList();
    }

    private static ShopInstance.Job job(String name, String machine, int duration) {
        ShopInstance.Operation only =
                new ShopInstance.Operation(List.of(new ShopInstance.Option(machine, time(duration))));
        return new ShopInstance.Job(name, null, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(only))));
    }

    private static Schedule.Entry entry(String job, String machine, int start, int end) {
        return new Schedule.Entry(job, 1, 1, machine, time(start), time(end));
    }

    private static Plant.Span span(int from, int to) {
        return new Plant.Span(time(from), time(to));
    }

    private static BigDecimal time(int value) {
        return BigDecimal.valueOf(value);
    }
}
