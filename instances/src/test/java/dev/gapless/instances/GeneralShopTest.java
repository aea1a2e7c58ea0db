package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Criterion;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralShopTest {
    private static final String EVERYTHING = """
            {'problem': 'shop', 'objective': 'flow-time',
             'machines': {'mill': {'down': [[8, 12], [1, 2.5]], 'setups': {'red': {'blue': 2}},
                                   'first-setups': {'blue': 4}},
                          'saw': {'setups': {}, 'first-setups': {}}},
             'setups': {'red': {'blue': 3}, 'blue': {'red': 5}}, 'first-setups': {'red': 1},
             'resources': {'crew': 2, 'crane': 1},
             'jobs': [
               {'name': 'a', 'operations': [{'saw': 2}]}, {'name': 'b', 'operations': [{'saw': 1}]},
               {'name': 'gear', 'release': 2, 'due': 9, 'deadline': 30, 'weight': 2, 'earliness-weight': 0.5,
                'after': ['a', 'b'], 'family': 'red', 'operations': [{'saw': 3},
                  {'machines': {'mill': 4, 'saw': 5}, 'family': 'blue', 'min-wait': 1, 'max-wait': 6,
                   'fixed-start': 12, 'resumable': true, 'uses': {'crew': 2, 'crane': 1}}]}]}""";

    @Test
    void theBuilderAndTheReaderAgreeOnEveryKey() {
        ShopBuilder built = new ShopBuilder("a", ShopObjective.of(Criterion.FLOW_TIME));
        built.down("mill", 8, 12).down("mill", 1, 2.5).noSetupsOn("saw");
        built.setupOn("mill", "red", "blue", 2).firstSetupOn("mill", "blue", 4);
        built.setup("red", "blue", 3).setup("blue", "red", 5).firstSetup("red", 1);
        built.resource("crew", 2).resource("crane", 1);
        built.job("a").operation("saw", 2).job("b").operation("saw", 1);
        built.job("gear").release(2).due(9).deadline(30).weight(2).earlinessWeight(0.5);
        built.after("a").after("b").family("red").operation("saw", 3);
        built.operation("mill", 4).operationFamily("blue").minWait(1).orOn("saw", 5);
        built.maxWait(6).fixedStart(12).resumable().uses("crew", 2).uses("crane", 1);
        assertThat(Reads.read("a.json", EVERYTHING)).isEqualTo(built.build());
        assertRoundTrips(built.build());
    }

    @Test
    void theReferenceShopsRoundTrip() throws IOException {
        assertThat(Reads.filesIn(Needs.shared().resolve("reference/general")))
                .hasSizeGreaterThan(60)
                .allSatisfy(file -> assertRoundTrips(Reads.file(file)));
    }

    @Test
    void theHashIgnoresOrdersThatMeanNothing() {
        String shuffled = EVERYTHING
                .replace("[8, 12], [1, 2.5]", "[1, 2.50], [8, 12]")
                .replace("['a', 'b']", "['b', 'a']")
                .replace("'crew': 2, 'crane': 1", "'crane': 1, 'crew': 2")
                .replace("'mill': 4, 'saw': 5", "'saw': 5, 'mill': 4")
                .replace("{'saw': 3}", "{'machines': {'saw': 3}, 'resumable': false}");
        assertThat(InstanceWriter.hash(Reads.read("b.json", shuffled)))
                .isEqualTo(InstanceWriter.hash(Reads.read("a.json", EVERYTHING)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'machines':3,'family':2}", "{'max-wait':3}", "{'machines':{'max-wait':3,'saw':2}}"})
    void aMachineMayBeNamedLikeAKey(String operation) {
        ShopInstance shop =
                (ShopInstance) Reads.read("a.json", "{'problem':'shop','jobs':[{'operations':[" + operation + "]}]}");
        assertThat(shop.machines())
                .isIn(List.of("family", "machines"), List.of("max-wait"), List.of("max-wait", "saw"));
        assertRoundTrips(shop);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'max-wait': 6 | 'maxwait': 6 | Did you mean 'max-wait'? | job 'gear', operation 2
            'deadline' | 'dedline' | Did you mean 'deadline'? | job 'gear'
            'release': 2 | 'release': -2 | release is -2 | job 'gear'
            'max-wait': 6 | 'max-wait': 0.5 | 'min-wait' is 1 and 'max-wait' is 0.5 | job 'gear', operation 2
            {'saw': 3} | {'machines': {'saw': 3}, 'min-wait': 0} | first has none | job 'gear', operation 1
            {'saw': 3} | {'saw': 3, 'fixed-start': 4} | needs the long form | job 'gear', operation 1
            {'saw': 3} | {'saw': 3, 'resumable': true} | needs the long form | job 'gear', operation 1
            {'saw': 3} | {'machine': {'saw': 3}} | go under 'machines' | job 'gear', operation 1
            true | 1 | expected true or false | job 'gear', operation 2
            'uses': {'crew': 2 | 'uses': {'crew': 1.5 | expected a whole number | job 'gear', operation 2
            'uses': {'crew': 2 | 'uses': {'crew': 3 | whose capacity is 2 | job 'gear', operation 2
            'uses': {'crew' | 'uses': {'crow' | Did you mean 'crew'? | job 'gear', operation 2
            ['a', 'b'] | ['gear'] | forms a cycle | job 'gear'
            ['a', 'b'] | ['c'] | unknown job 'c' | job 'gear'
            {'saw': 2} | {'lathe': 2} | it has no 'family' | job 'a', operation 1
            'saw': {'setups' | 'sow': {'setups' | which no operation uses | Did you mean 'saw'?
            [[8, 12], [1, 2.5]] | [8, 12] | a list of spans | machines.mill.down[0]
            [8, 12] | [12, 8] | ends before it starts | machines.mill.down[0]
            'down' | 'dawn' | Did you mean 'down'? | machines.mill.dawn
            {'red': 5} | {'red': -5} | expected 0 or more | setups.blue.red
            """)
    void anErrorNamesItsPlace(String sound, String faulty, String complaint, String place) {
        assertThatThrownBy(() -> Reads.read("a.json", EVERYTHING.replace(sound, faulty)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.json, line ", Reads.expand(complaint), Reads.expand(place));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "fjs"})
    void otherFormatsNameEachLoss(String ending) {
        assertThat(Conversion.of(Reads.read("a.json", EVERYTHING), ending).losses())
                .filteredOn(loss -> ending.equals("csv") || !loss.matches(".*(names|due dates|jobs' weights)"))
                .containsExactly(
                        "the objective",
                        "the earliness weights",
                        "the releases",
                        "the deadlines",
                        "the precedences between jobs (after)",
                        "the jobs' families",
                        "the operations' families",
                        "the min-waits",
                        "the max-waits",
                        "the fixed starts",
                        "which operations are resumable",
                        "the uses of resources",
                        "the downtime",
                        "the setups",
                        "the first setups",
                        "the resources");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.txt | 1 2~0 1 1 2
            a.csv | job,operation,machine,duration~a,1,X,1~a,2,Y,2
            a.json | {'problem':'shop','jobs':[{'routes':[[{'A':1},{'machines':{'B':1},'max-wait':9}]]}]}
            """)
    void maxWaitLimitsAllButTheFirstOperation(String file, String text) {
        ShopInstance shop = (ShopInstance) Reads.read(file, text, ReadOptions.NONE.withMaxWait(0), new ArrayList<>());
        assertThat(shop.jobs().get(0).allOperations().map(step -> String.valueOf(step.maxWait())))
                .containsExactly("null", "0");
    }

    @Test
    void aMaxWaitThatCannotApplyIsRefused() {
        List<String> notes = new ArrayList<>();
        assertThatThrownBy(() -> Reads.read("a.json", EVERYTHING, ReadOptions.NONE.withMaxWait(0), notes))
                .hasMessageContaining("job \"gear\", operation 2: \"min-wait\" is 1");
        assertThatThrownBy(() -> Reads.read("a.json", EVERYTHING, ReadOptions.NONE.withMaxWait(-1), notes))
                .hasMessageContaining("--max-wait is -1");
        String parallel = "{'problem':'parallel-et','machines':1,'jobs':[{'duration':1,'due':1}]}";
        assertThatThrownBy(() -> Reads.read("a.json", parallel, ReadOptions.NONE.withMaxWait(1), notes))
                .hasMessageContaining("--max-wait applies only to shops");
    }

    @Test
    void theDueFactorIsIdleOnlyWhereNeitherDueDatesNorWeightsCount() {
        List<String> idle = new ArrayList<>();
        for (Criterion term : Criterion.values()) {
            List<String> notes = new ArrayList<>();
            ReadOptions options = ReadOptions.NONE.withDueFactor(1.3).withObjective(ShopObjective.of(term));
            Reads.read("a.txt", "1 2~0 1 1 2", options, notes);
            notes.stream().filter(note -> note.contains("--due-factor")).forEach(note -> idle.add(term.label()));
        }
        assertThat(idle).containsExactly("makespan", "max-workload", "total-workload", "setup-time");
    }

    @Test
    void flowTimeDoesNotPassOverAColumnOfWeights() {
        ReadOptions options = ReadOptions.NONE.withObjective(ShopObjective.of(Criterion.FLOW_TIME));
        String table = "job,machine,duration,customer weight factor~a,X,1,3~b,X,2,5";
        assertThatThrownBy(() -> Reads.read("a.csv", table, options, new ArrayList<>()))
                .hasMessageContaining("the jobs' weights");
    }

    private static void assertRoundTrips(Instance shop) {
        Conversion json = Conversion.of(shop, "json");
        assertThat(json.losses()).isEmpty();
        assertThat(Reads.read("b.json", json.text())).isEqualTo(shop);
    }
}
