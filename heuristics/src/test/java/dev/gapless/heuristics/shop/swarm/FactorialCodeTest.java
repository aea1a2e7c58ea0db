package dev.gapless.heuristics.shop.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.heuristics.search.Genes;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactorialCodeTest {
    @Test
    void codesFollowDictionaryOrder() {
        FactorialCode code = new FactorialCode(3);
        int[][] lists = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
        for (int number = 0; number < lists.length; number++) {
            assertThat(code.decode(BigInteger.valueOf(number))).isEqualTo(lists[number]);
        }
    }

    @Test
    void listsOfAnyLengthSurviveTheRoundTrip() {
        SplittableRandom random = new SplittableRandom(1);
        BigInteger factorial = BigInteger.ONE;
        for (int size = 0; size <= 150; size++) {
            factorial = factorial.multiply(BigInteger.valueOf(Math.max(1, size)));
            FactorialCode code = new FactorialCode(size);
            int[] list = Genes.shuffle(IntStream.range(0, size).toArray(), random);
            int[] reversed =
                    IntStream.iterate(size - 1, item -> item - 1).limit(size).toArray();
            assertThat(code.count()).isEqualTo(factorial);
            assertThat(code.decode(code.encode(list))).isEqualTo(list);
            assertThat(code.encode(reversed)).isEqualTo(factorial.subtract(BigInteger.ONE));
        }
    }
}
