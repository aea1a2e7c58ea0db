package dev.gapless.studies.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.testing.Needs;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.Solve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTest {
    private static final String STUDY = "{'instances':[{'design':'parallel-et','jobs':[4,5],'machines':2,'class':[1,2],"
            + "'count':1,'group':'class {class}'}],'methods':['edd','ga:population=10'],'seeds':2,"
            + "'time-limit':5}";

    @TempDir
    Path home;

    private final List<String> notes = new ArrayList<>();

    @Test
    void plansOnceAndThenResumes() throws IOException {
        Plan plan = settle(STUDY, false);
        assertThat(plan.runs()).extracting(PlannedRun::id).hasSize(16).doesNotHaveDuplicates();
        assertThat(plan.instances())
                .extracting(Plan.Entry::group)
                .containsExactly("class 1", "class 1", "class 2", "class 2");
        assertThat(planning().settle(StudySpec.NONE, false)).isEqualTo(plan);
        assertThat(settle(STUDY.replace("[4,5]", "[5,4]"), false)).isEqualTo(plan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'time-limit':5 | 'time-limit':6 | the time limit was 5 and is now 6
            'time-limit':5 | 'time-limit':5,'threads':2 | threads was 1
            'time-limit':5 | 'time-limit':5,'iterations':9 | iterations was not set
            population=10 | population=11 | methods dropped: ga:population=10
            'seeds':2 | 'seeds':[2,3] | seeds dropped: 1
            [4,5] | [4] | instances dropped: et-n5-m2-c1-s1
            class {class} | {class} | instances changed
            'count':1 | 'count':1,'methods':'edd' | methods dropped
            """)
    void aChangedPlanIsRefusedEvenAsAnExtension(String before, String after, String message) throws IOException {
        Plan plan = settle(STUDY, false);
        assertThatThrownBy(() -> settle(STUDY.replace(before, after), true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(folder().plan()).isEqualTo(plan);
    }

    @Test
    void aPlanGrowsOnlyWhenAsked() throws IOException {
        Plan plan = settle(STUDY, false);
        StudySpec more = new StudySpec(List.of(), List.of(), Map.of(), StudySpec.seeds(1, 3), null, null, null, false);
        assertThatThrownBy(() -> planning().settle(more, false))
                .hasMessageContaining("seeds added: 3")
                .hasMessageContaining("--extend");
        assertThat(planning().settle(more, true).runs()).hasSize(24).containsAll(plan.runs());
        assertThat(folder().plan().seeds()).hasSize(3);
    }

    @Test
    void optionsOverrideWhatIsStoredOrInTheFile() throws IOException {
        Plan plan = settle(STUDY.replace("'count':1", "'count':1,'methods':'ga:population=10'"), false);
        Function<String, StudySpec> population = size ->
                new StudySpec(List.of(), List.of(), Map.of("population", size), List.of(), null, null, null, false);
        assertThat(planning().settle(population.apply("10"), false)).isEqualTo(plan);
        assertThatThrownBy(() -> planning().settle(population.apply("500"), true))
                .hasMessageContaining("methods added: ga:population=500");
        StudySpec rule = new StudySpec(List.of(), List.of("mst"), Map.of(), List.of(), null, null, null, false);
        assertThat(new Planner(List.of(), notes::add)
                        .plan(rule.over(StudyFile.read(home.resolve("s.json"), null)))
                        .methods())
                .containsExactly("mst");
    }

    @Test
    void anEditedInstanceOrPlanIsNoticed() throws IOException {
        Files.writeString(home.resolve("a.txt"), "1 1\n0 5");
        Plan plan = settle("{'instances':'a.txt','methods':'wspt'}", false);
        Files.writeString(home.resolve("a.txt"), "1 1\n0 6");
        assertThatThrownBy(() -> settle("{'instances':'a.txt','methods':'wspt'}", false))
                .hasMessageContaining("instances changed: a");
        replace(home.resolve("study/instances/" + plan.instances().get(0).id() + ".json"), "5}", "7}");
        assertThatThrownBy(() -> folder().instance(plan.instances().get(0)))
                .hasMessageContaining("not the instance that was planned");
        replace(home.resolve("study/plan.json"), "\"time-limit\": 60", "\"time-limit\": 6");
        assertThatThrownBy(() -> folder().plan()).hasMessageContaining("was edited");
        replace(home.resolve("study/plan.json"), "plan/1", "plan/2");
        assertThatThrownBy(() -> folder().plan()).hasMessageContaining("upgrade");
    }

    @Test
    void aStudyAmongItsInstancesDoesNotFindItsOwnCopies() throws IOException {
        Files.writeString(home.resolve("README.md"), "Notes");
        Files.writeString(Files.createDirectory(home.resolve("one")).resolve("A.txt"), "1 1\n0 5");
        Files.writeString(Files.createDirectory(home.resolve("two")).resolve("a.txt"), "1 1\n0 5");
        String study = "{'instances':{'files':'.','group':'{folder}'},'methods':'wspt'}";
        Plan plan = settle(study, false);
        assertThat(plan.instances()).extracting(Plan.Entry::group).containsExactly("one", "two");
        assertThat(plan.instances())
                .extracting(entry -> entry.id().toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
        assertThat(settle(study, false)).isEqualTo(plan);
        assertThat(notes).anyMatch(note -> note.contains("README.md"));
    }

    @Test
    void aMethodIsLeftOutWhereItDoesNotApply() throws IOException {
        Plan plan = settle(
                "{'instances':[{'design':'taillard','jobs':2,'machines':2},"
                        + "{'design':'preemptive-jit','jobs':2,'rdd':0.5,'tef':0.2}],'methods':['cp',"
                        + "'wspt']}",
                false);
        assertThat(plan.runs())
                .extracting(run -> run.instance().group() + " " + run.method())
                .containsExactly("shop 2x2 cp", "shop 2x2 wspt", "preemptive-jit 2x1 cp");
        assertThat(notes).singleElement().asString().contains("wspt is left out on 1 of 2");
        assertThat(folder().plan()).isEqualTo(plan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'seeds' | 'seed' | Did you mean "seeds"
            'jobs' | 'job' | Did you mean "jobs"
            'edd' | 'wspt' | does not solve parallel-et
            population=10 | population=x | parameter population
            {class} | {klass} | Did you mean "class"
            'seeds':2 | 'seeds':0 | 0 seeds
            'time-limit':5 | 'time-limit':0 | time-limit is 0
            [4,5] | [] | the list is empty
            [{'design' | ['la*.txt',{'design' | found no instance files at la*.txt
            """)
    void aWrongStudyIsRefusedBeforeAnythingIsWritten(String before, String after, String message) {
        assertThatThrownBy(() -> settle(STUDY.replace(before, after), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(folder().path()).doesNotExist();
    }

    @Test
    void aFolderWithOtherResultsIsNotTaken() throws IOException {
        Files.createDirectories(home.resolve("study/results"));
        assertThatThrownBy(() -> settle(STUDY, false)).hasMessageContaining("Choose another --dir");
    }

    @Test
    void aResultThatWasCutShortIsMissing() throws IOException {
        Plan plan = settle(STUDY, false);
        PlannedRun run = plan.runs().get(0);
        folder().record(
                        run,
                        Solve.run(Catalogue.builtIn(), folder().instance(run.instance()), run.options(plan.limits())));
        assertThat(folder().state(run)).isEqualTo(RunState.DONE);
        String whole = Files.readString(folder().resultFile(run));
        for (int length = 0; length < whole.length() - 1; length += 7) {
            Files.writeString(folder().resultFile(run), whole.substring(0, length));
            assertThat(folder().state(run)).isEqualTo(RunState.MISSING);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "late-work, 40, 120",
        "parallel-et, 96, 6400",
        "preemptive-jit, 16, 28",
        "multi-route, 2, 30",
        "flexible, 4, 4"
    })
    void thePapersStudiesHaveTheirInstances(String paper, int quick, int full) {
        Path data =
                Set.of("late-work", "flexible").contains(paper) ? Needs.shared().resolve("data") : null;
        Map.of("quick", quick, "full", full).forEach((size, count) -> {
            StudySpec spec =
                    StudyFile.read(Needs.root().resolve("examples/studies/" + paper + "-" + size + ".json"), data);
            assertThat(new Planner(List.of(), notes::add).plan(spec).instances())
                    .hasSize(count);
        });
    }

    private static void replace(Path file, String before, String after) throws IOException {
        Files.writeString(file, Files.readString(file).replace(before, after));
    }

    private Plan settle(String study, boolean extend) throws IOException {
        return planning()
                .settle(
                        StudyFile.read(Files.writeString(home.resolve("s.json"), study.replace('\'', '"')), null),
                        extend);
    }

    private Planning planning() {
        return new Planning(folder(), List.of(), notes::add);
    }

    private StudyFolder folder() {
        return new StudyFolder(home.resolve("study"));
    }
}
