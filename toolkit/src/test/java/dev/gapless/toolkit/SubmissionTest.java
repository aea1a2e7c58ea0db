package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.Verdict;
import dev.gapless.core.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionTest {
    private static final Map<String, Instance> INSTANCES = Map.of(
            "shop", shop("M1=3 M2=2", "M2=4 M1=1"),
            "flexible", shop("M1=3,M2=5 M2=2", "M1=4|M2=1 M1=1"),
            "routes", shop("M1=1|M1=2|M1=3"),
            "open", shop("M1=1,M2=2 M1=3,M2=4"),
            "empty", shop("M1=3 M2=2", "M2=4 M1=0"),
            "parallel", new ParallelInstance("p", 2, List.of(job("a", 4, 4), job("b", 2, 2), job("c", 1, 5))),
            "preemptive", preemptive(2),
            "unit", preemptive(1));

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop | Job_ID,Start Time~J1,0~J1,4~J2,0~J2,4 | 6
            shop | job;op;machine;begin;finish~0;0;0;0;3~0;1;1;4;6~1;0;1;0;4~1;1;0;4;5 | 6
            shop | 0 4~0 4 | 6
            shop | J2: 0 4~J1: 0 5 | 7
            shop | M2: J2 J1~M1: J1 J2 | 6
            shop | [[0,1],~[1,0]] | 6
            shop | 1 2 1 2 | 6
            shop | [1,0] | 10
            shop | M1: 2 1~M2: 1 2 | deadlock
            shop | M1: 1 2 2~M2: 1 | duplicate missing
            shop | J1 J2 J1 | missing
            shop | job,machine,start~J1,M2,0~J1,M1,5~J2,M2,2~J2,M1,8 | precedence
            empty | M1: 2 1~M2: 1 2 | 9
            flexible | M1: J1 J2~M2: J2 J1 | 5
            flexible | J1 J2 J1 J2 | 5
            flexible | J1 J2 | 7
            flexible | job,machine,start~J1,M1,0~J1,M2,3~J2,M1,3 | 7
            routes | job,route,op,start~J1,1,0,0 | 2
            routes | job,route,op,start~J1,1,1,0 | 1
            routes | job,route,start~J1,3,0 | 3
            parallel | a b c | 2
            parallel | a~b c | 2
            parallel | M1: a c~M2: b | idle
            parallel | job start~a 0~b 0~c 2 | 2
            parallel | [{"job":"a","machine":"M1","start":0,"end":4}] | missing missing
            parallel | a b b | duplicate missing
            preemptive | a b | 1
            preemptive | - a b a | 3
            preemptive | job,start~a,2~b,4 | 1
            preemptive | job,start,end~a,1,2~b,2,3~a,3,4 | 3
            """)
    void readsEachForm(String instance, String text, String expected) throws IOException {
        Verdict verdict = read(instance, text).verdict();
        String rules =
                verdict.violations().stream().map(fault -> fault.rule().label()).collect(Collectors.joining(" "));
        assertThat(verdict.valid() ? String.valueOf(verdict.objective()) : rules)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop | 0 1 2 1 | line 1: there is no job 2
            shop | M1: J1 J2~M2: J1 J7 | line 2: "J7" is no job
            shop | job,start~~J1,soon | line 3: the time is "soon"
            shop | [0,1 | closing bracket
            routes | job,route,start~J1,1,0 | routes may be numbered
            parallel | 1 2 | from 0 or from 1
            open | M1: J1~M2: J1 | do not settle
            open | job,start~J1,0~J1,5 | machine column
            unit | a b | a job permutation or as a job per slot
            """)
    void stopsAtWhatIsUnclear(String instance, String text, String message) {
        assertThatThrownBy(() -> read(instance, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesTheCycleTheClaimAndTheNumbering() throws IOException {
        Submission submission = read("shop", (char) 0xFEFF + "# objective: 7~1 0~0 1");
        assertThat(submission.schedule()).isNull();
        assertThat(submission.claimed()).isEqualTo("7");
        assertThat(notes).contains("took jobs as numbered from 0: 0 is J1.");
        assertThat(submission.verdict().violations().get(0).message())
                .isEqualTo("the orders deadlock: job J1 operation 1 (M1) waits for job J2 operation 2 (M1), which waits"
                        + " for job J2 operation 1 (M2), which waits for job J1 operation 2 (M2), which waits for"
                        + " job J1 operation 1 (M1).");
    }

    private Submission read(String instance, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("solution"), text.replace("~", "\r\n"));
        return Submission.read(file, Objects.requireNonNull(INSTANCES.get(instance)), notes::add);
    }

    private static ParallelInstance.Job job(String name, int duration, int due) {
        return new ParallelInstance.Job(name, BigDecimal.valueOf(duration), BigDecimal.valueOf(due));
    }

    private static Instance preemptive(int duration) {
        BigDecimal one = BigDecimal.ONE;
        return new PreemptiveInstance(
                "p",
                PreemptiveInstance.EarlinessFrom.START,
                List.of(
                        new PreemptiveInstance.Job("a", duration, 4, one, one, one),
                        new PreemptiveInstance.Job("b", 1, 4, one, one, one)));
    }

    private static Instance shop(String... jobs) {
        return new ShopInstance(
                "s",
                ShopObjective.MAKESPAN,
                IntStream.range(0, jobs.length)
                        .mapToObj(at -> new ShopInstance.Job(
                                Names.job(at),
                                null,
                                BigDecimal.ONE,
                                parts(
                                        jobs[at],
                                        "\\|",
                                        route -> new ShopInstance.Route(parts(route, " ", SubmissionTest::operation)))))
                        .toList());
    }

    private static ShopInstance.Operation operation(String text) {
        return new ShopInstance.Operation(parts(
                text,
                ",",
                option -> new ShopInstance.Option(option.substring(0, 2), new BigDecimal(option.substring(3)))));
    }

    private static <T> List<T> parts(String text, String separator, Function<String, T> reader) {
        return Stream.of(text.split(separator, -1)).map(reader).toList();
    }
}
