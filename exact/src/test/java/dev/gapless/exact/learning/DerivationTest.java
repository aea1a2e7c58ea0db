package dev.gapless.exact.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivationTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 9, 1000})
    void keepsWhatTheEndAndTheFactsRestOnWhereverBlocksEnd(int blockSize) throws IOException {
        List<String> read = new ArrayList<>();
        try (Derivation derivation = new Derivation(blockSize)) {
            derivation.add(new long[] {10, 11}, new long[] {});
            derivation.add(new long[] {20, 21}, new long[] {1});
            derivation.add(new long[] {30}, new long[] {1});
            derivation.add(new long[] {40, 41}, new long[] {2});
            derivation.add(new long[] {50, 51}, new long[] {1});
            assertThat(derivation.complete()).isFalse();
            derivation.add(new long[] {}, new long[] {5});
            derivation.add(new long[] {70}, new long[] {4});
            derivation.readTrimmed((number, literals, cited, lastUse) ->
                    read.add(number + " of " + literals.length + " until " + lastUse[number]));
        }
        assertThat(read).containsExactly("1 of 2 until 5", "3 of 1 until 0", "5 of 2 until 6", "6 of 0 until 0");
    }
}
