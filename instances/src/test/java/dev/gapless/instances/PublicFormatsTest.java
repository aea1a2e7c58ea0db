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
import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OR-Library's weighted tardiness files, and PSPLIB's projects. */
class PublicFormatsTest {
    private static final String PROJECT = """
            ****************************************
            file with basedata            : none
            ****************************************
            projects                      :  1
            jobs (incl. supersource/sink ):  5
            horizon                       :  9
            RESOURCES
              - renewable                 :  2   R
              - nonrenewable              :  0   N
              - doubly constrained        :  0   D
            ****************************************
            PROJECT INFORMATION:
            pronr.  #jobs rel.date duedate tardcost  MPM-Time
                1      3      0        7        1        7
            ****************************************
            PRECEDENCE RELATIONS:
            jobnr.    #modes  #successors   successors
               1        1          2           2   3
               2        1          1           4
               3        1          1           4
               4        1          1           5
               5        1          0
            ****************************************
            REQUESTS/DURATIONS:
            jobnr. mode duration  R 1  R 2
            ----------------------------------------
              1      1     0       0    0
              2      1     3       2    0
              3      1     2       1    4
              4      1     4       0    0
              5      1     0       0    0
            ****************************************
            RESOURCEAVAILABILITIES:
              R 1  R 2
                2    6
            ****************************************
            """;

    @Test
    void aProjectLosesItsDummiesAndNothingElse() {
        ShopBuilder shop = new ShopBuilder("p", ShopObjective.MAKESPAN);
        shop.resource("R1", 2).resource("R2", 6);
        shop.job("A2").operation("M2", 3).uses("R1", 2);
        shop.job("A3").operation("M3", 2).uses("R1", 1).uses("R2", 4);
        shop.job("A4").operation("M4", 4).after("A2", "A3");
        assertThat(Reads.read("p.sm", PROJECT)).isEqualTo(shop.build());
        assertThat(Reads.read("p.txt", PROJECT.replace("\n", "\r\n"))).isEqualTo(shop.build());
    }

    @Test
    void aFirstActivityThatTakesTimeAndAReleaseDateAreKept() {
        String text = PROJECT.replace("1      1     0", "1      1     5").replace("3      0  ", "3      8  ");
        ShopInstance shop = (ShopInstance) Reads.read("p.sm", text);
        assertThat(shop.jobs()).hasSize(4).allMatch(job -> job.release().intValue() == 8);
        assertThat(shop.jobs().get(1).after()).containsExactly("A1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2        1          1 | 2 3 1 | line 19: activity 2 has 3 modes, and multi-mode
            0   N | 2 N | has nonrenewable resources
            0   D | 1 D | has doubly constrained resources
            1           5 | 1 6 | line 21: a successor is "6"
            1           5 | 1 2 | forms a cycle
            1           5 | 1 5 3 | line 21: 1 number is left over
            3      1     2 | 4 1 2 | line 29: the line is for activity 4; expected 3
            ):  5 | ): 6 | has 5 lines of data; expected 6
            2    6 | 2 3 | whose capacity is 3
            2    6 | 2 | expected a capacity next
            REQUESTS/DURATIONS: | PROJECT INFORMATION: | appears twice
            """)
    void aProjectThatIsNotUnderstoodIsRefused(String sound, String faulty, String complaint) {
        assertThatThrownBy(() -> Reads.read("p.sm", PROJECT.replace(sound, faulty)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @CsvSource({"wt2.txt, 750, 2, wt2-002", "data.txt, 750, data-002, data-002", "WT2-some, 18, 2, WT2-some-002"})
    void anInstanceIsItsDurationsThenWeightsThenDueDates(String file, int numbers, String choice, String name) {
        ShopBuilder shop = new ShopBuilder(name, ShopObjective.of(Criterion.TARDINESS));
        shop.job("J1").operation("M1", 7).weight(9).due(11);
        shop.job("J2").operation("M1", 8).weight(10).due(12);
        assertThat(tardiness(file, numbers, ReadOptions.NONE.withInstance(choice)))
                .isEqualTo(shop.build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wt2.txt | 750 | the file holds 125 instances; choose with --instance
            wt2.txt | 749 | expected a multiple of 6
            wt5.txt | 750 | the name says 5 jobs, but the file's 750 numbers make 125 instances of 2
            data.txt | 375 | do not tell how many jobs
            data.txt | 120 | do not tell how many jobs
            """)
    void aDoubtfulSizeIsNotGuessed(String file, int numbers, String complaint) {
        assertThatThrownBy(() -> tardiness(file, numbers, ReadOptions.NONE.withFormat("orlib-wt")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aClassicFileKeepsItsMeaningWhateverItsName() {
        assertThat(Reads.read("wt2.txt", "1 2~0 3 1 4").machineCount()).isEqualTo(2);
    }

    /** Reads 1, 2, 3, … with twenty on a line. */
    private static Instance tardiness(String file, int numbers, ReadOptions options) {
        String text = IntStream.rangeClosed(1, numbers)
                .mapToObj(number -> "   " + number + (number % 20 == 0 ? "\n" : ""))
                .collect(Collectors.joining());
        return Reads.read(file, text, options, new ArrayList<>());
    }
}
