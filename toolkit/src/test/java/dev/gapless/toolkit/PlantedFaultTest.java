package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.instances.InstanceReader;
import dev.gapless.verify.proof.BadProof;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solver with a fault planted in it claims false optima, and the checker refuses the proof of each. */
class PlantedFaultTest {
    private static final int MOST_SHOPS = 200;
    private static final int ENOUGH = 3;
    private static final int JOBS = 8;
    private static final int MACHINES = 6;

    @TempDir
    Path folder;

    /** Runs in both copies of Gapless, so it takes and returns only the JDK's types. */
    public static final class Solver {
        private Solver() {}

        public static @Nullable BigDecimal optimum(int seed, Path file) throws IOException {
            return BareProofSearch.optimum(shop(seed), file);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EdgeFinder.java | Literals.atLeast(early[subject], pushed) | Literals.atLeast(early[subject], pushed + 1)
            ConflictAnalysis.java | if (!followsFromClause(event, | if (index > 0 && !followsFromClause(event,
            """)
    void noProofOfAFalseOptimumIsAccepted(String file, String sound, String faulty)
            throws IOException, ReflectiveOperationException {
        Method solver = new PatchedLoader(folder, file, sound, faulty)
                .loadClass(Solver.class.getName())
                .getMethod("optimum", int.class, Path.class);
        Path soundProof = folder.resolve("sound.proof");
        Path proof = folder.resolve("faulty.proof");
        int falseOptima = 0;
        for (int seed = 0; seed < MOST_SHOPS && falseOptima < ENOUGH; seed++) {
            ShopInstance shop = shop(seed);
            BigDecimal claimed = (BigDecimal) solver.invoke(null, seed, proof);
            BigDecimal optimum = Solver.optimum(seed, soundProof);
            if (claimed != null && claimed.compareTo(optimum) > 0) {
                falseOptima++;
                assertThat(Proofs.check(shop, soundProof).bound()).isEqualByComparingTo(optimum);
                assertThatThrownBy(() -> Proofs.check(shop, proof), "seed %d", seed)
                        .isInstanceOfSatisfying(
                                BadProof.class,
                                refusal -> assertThat(refusal.line())
                                        .as("a line below the header")
                                        .isGreaterThan(4));
            }
        }
        assertThat(falseOptima).isPositive();
    }

    private static ShopInstance shop(int seed) {
        Random random = new Random(seed);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, MACHINES).boxed().toList());
        StringBuilder text = new StringBuilder(JOBS + " " + MACHINES + "\n");
        for (int job = 0; job < JOBS; job++) {
            Collections.shuffle(order, random);
            order.forEach(machine -> text.append(machine + " " + (1 + random.nextInt(9)) + " "));
            text.append('\n');
        }
        return (ShopInstance) InstanceReader.read(text.toString(), "shop.txt", ReadOptions.NONE, note -> {});
    }
}
