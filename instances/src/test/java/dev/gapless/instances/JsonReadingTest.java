package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReadingTest {
    @Test
    void fillsInDefaults() {
        Instance read = Reads.read("in/demo.json", "\uFEFF{'problem':'shop','jobs':[{'operations':[{'saw':0.10}]}]}");
        var cut = new ShopInstance.Operation(List.of(new ShopInstance.Option("saw", new BigDecimal("0.1"))));
        var job = new ShopInstance.Job("J1", null, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(cut))));
        assertThat(read).isEqualTo(new ShopInstance("demo", ShopObjective.MAKESPAN, List.of(job)));

        var slotted = new PreemptiveInstance.Job("J1", 4, -9, BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ONE);
        assertThat(Reads.read("p", "{'problem':'preemptive-jit','jobs':[{'duration':4.0,'due':-9}]}"))
                .isEqualTo(new PreemptiveInstance("p", PreemptiveInstance.EarlinessFrom.START, List.of(slotted)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'wieght':1} | .wieght: unknown key 'wieght'. Did you mean 'weight'?
            {'operations':[{'A':1,'A':2}]} | .operations[0].A: the key 'A' appears twice
            {'operations':[{'A':'3'}]} | .operations[0].A: found the text '3'; expected a number
            {'operations':[{'A':-1}]} | .operations[0].A: duration is -1; expected 0 or more
            {'operations':[{'A':0.0001}]} | .operations[0].A: duration is 0.0001; expected at most three
            {'operations':[{'A':1e999999999}]} | .operations[0].A: the number '1e999999999' is out of range
            {'operations':[{'A':1e-99999999999}]} | .operations[0].A: the number '1e-99999999999' is out of range
            {'operations':[{}]} | .operations[0]: an operation has no machines
            {'operations':[{'machine':1,'duration':3}]} | .operations[0]: an operation
            {'routes':[{'A':1}]} | .routes[0]: found an object; expected a list
            {'routes':[[]]} | .routes[0]: a route has no operations
            {'routes':[]} | : a job has no routes
            {'routes':[],'operations':[]} | : the job has both
            {} | : the job has neither
            {'name':'J1'} | : job 'J1' appears twice
            {'due':null,'operations':[{'A':1}]} | .due: found null; expected a number
            """)
    void placesAFaultInAJob(String job, String message) {
        String text = "{'problem':'shop','jobs':[~{'operations':[{'A':1}]},~" + job + "]}";
        assertThatThrownBy(() -> Reads.read("a.json", text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.json, line 3, at jobs[1]" + Reads.expand(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}~{} | line 2: more follows the JSON document
            {'jobs':~[1, | line 2: not valid JSON: the file ends too early
            {~'jobs':[1,]} | line 2: not valid JSON
            [] | line 1: found a list; expected an object
            {'format':'gapless-instance/2','new':1} | needs a newer version
            {'format':'gapless-result/1'} | expected 'gapless-instance/1'
            {'jobs':[]} | the key 'problem' is missing
            {'problme':'shop'} | Did you mean 'problem'?
            {'problem':'shpo'} | at problem: unknown problem 'shpo'. Did you mean 'shop'?
            {'problem':'shop','jobs':[]} | at jobs: there are no jobs
            {'problem':'shop','machines':2} | at machines: the operations name
            {'problem':'shop','objective':'latework'} | Did you mean 'late-work'?
            {'problem':'shop','objective':{'workload':1}} | at objective.workload: unknown key
            {'problem':'parallel-et','machines':1.5} | at machines: machines is '1.5'; expected a whole number
            {'problem':'parallel-et','machines':1,'jobs':[{'duration':1}]} | at jobs[0]: the key 'due' is missing
            {'problem':'preemptive-jit','jobs':[{'duration':1.5}]} | at jobs[0].duration: duration is 1.5
            {'problem':'preemptive-jit','earliness-from':'end'} | at earliness-from: unknown value
            """)
    void placesAFaultInTheDocument(String text, String message) {
        assertThatThrownBy(() -> Reads.read("a.json", text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.json, line ")
                .hasMessageContaining(Reads.expand(message));
    }

    @Test
    void refusesEveryTruncationAndDeepNesting() {
        String text = InstanceWriter.json(SmallInstances.shop(3)).strip();
        Stream.concat(
                        IntStream.range(0, text.length()).mapToObj(end -> text.substring(0, end)),
                        Stream.of("[".repeat(100_000)))
                .forEach(bad ->
                        assertThatThrownBy(() -> Reads.read("a.json", bad)).isInstanceOf(InputException.class));
    }

    @Test
    void namesFilesThatHoldNoText(@TempDir Path folder) throws IOException {
        Map<Path, String> complaints = Map.of(
                folder,
                "this is a directory",
                folder.resolve("absent"),
                "no such file",
                Files.writeString(folder.resolve("blank"), " \n"),
                "the file is empty",
                Files.write(folder.resolve("binary"), new byte[] {0, 0, 1, 2}),
                "this is not UTF-8");
        complaints.forEach((file, complaint) -> assertThatThrownBy(() -> Reads.file(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": " + complaint));
    }
}
