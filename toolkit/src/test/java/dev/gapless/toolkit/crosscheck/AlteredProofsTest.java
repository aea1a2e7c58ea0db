package dev.gapless.toolkit.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.toolkit.BareProofSearch;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.proof.BadProof;
import dev.gapless.verify.proof.ProofChecker;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a real proof, the checker accepts no claim that enumeration refutes. */
class AlteredProofsTest {
    private static final int SHOPS = 300;
    private static final int EASIER_SHOPS = 4;
    private static final int ROUNDS = 130;
    private static final int MOST_REPAIRS = 12;
    private static final List<BigDecimal> RAISES = Stream.of("0.001", "0.5", "1", "1", "2", "1000")
            .map(BigDecimal::new)
            .toList();

    private final Random random = new Random(1);
    private int accepted;
    private int rejected;
    private int falseClaims;

    /** The optimum is null if there is no schedule. */
    private record Known(
            ShopInstance shop, String hash, @Nullable BigDecimal optimum) {
        static Known of(ShopInstance shop) {
            return new Known(
                    shop,
                    InstanceWriter.hash(shop),
                    Enumerator.optimumIfAny(shop)
                            .map(Enumerator.Optimum::objective)
                            .orElse(null));
        }

        boolean refutes(@Nullable BigDecimal bound) {
            return optimum != null && (bound == null || bound.compareTo(optimum) > 0);
        }
    }

    @Test
    void noFalseClaimIsAccepted(@TempDir Path folder) throws IOException {
        int withSteps = 0;
        int tooHighForEasier = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Known known = Known.of(drawn(seed));
            Path file = folder.resolve(seed + ".proof");
            BareProofSearch.optimum(known.shop(), file);
            ProofText proof = new ProofText(Files.readAllLines(file));
            assertThat(refusal(known, proof)).as("seed %d", seed).isNull();
            boolean searched = proof.steps() > 1;
            withSteps += searched ? 1 : 0;
            for (int round = 0; round < (searched ? ROUNDS : 2); round++) {
                ProofText altered = proof.altered(random);
                if (!altered.equals(proof)) {
                    refusal(known, altered);
                }
                refusal(known, overclaimed(known, random.nextBoolean() ? altered : altered.altered(random)));
            }
            repair(known, overclaimed(known, proof));
            List<ShopInstance> easier = easier(known.shop());
            for (int round = 0; round < (searched ? EASIER_SHOPS : 1) && !easier.isEmpty(); round++) {
                Known other = Known.of(ProofText.any(easier, random));
                tooHighForEasier += other.refutes(known.optimum()) ? 1 : 0;
                repair(other, proof.labelled(other.hash()));
                repair(other, overclaimed(other, proof.labelled(other.hash())));
            }
        }
        assertThat(withSteps).isGreaterThan(70);
        assertThat(tooHighForEasier).isGreaterThan(100);
        assertThat(falseClaims).isGreaterThan(7000);
        assertThat(rejected).isGreaterThan(falseClaims);
        assertThat(accepted).isGreaterThan(1000);
    }

    private static ShopInstance drawn(int seed) {
        ShopInstance plain = seed % 3 == 0 ? SmallInstances.shop(seed) : SmallInstances.general(seed);
        return seed % 7 == 0 ? (ShopInstance) MixedMagnitudes.of(plain, seed) : plain;
    }

    private ProofText overclaimed(Known known, ProofText proof) {
        if (known.optimum() == null) {
            return proof;
        }
        falseClaims++;
        return proof.claiming(random.nextInt(8) == 0 ? null : known.optimum().add(ProofText.any(RAISES, random)));
    }

    /** Drops each refused step in turn, so that the steps behind it are tried too. */
    private void repair(Known known, ProofText proof) throws IOException {
        ProofText left = proof;
        for (int round = 0; round < MOST_REPAIRS; round++) {
            BadProof refusal = refusal(known, left);
            if (refusal == null || !left.hasStepAt(refusal.line())) {
                return;
            }
            left = left.without((int) refusal.line());
        }
    }

    /** Null if the proof is accepted, and then its claim must be true. */
    private @Nullable BadProof refusal(Known known, ProofText proof) throws IOException {
        BigDecimal bound;
        try {
            bound = ProofChecker.check(
                            known.shop(),
                            known.hash(),
                            new ByteArrayInputStream(proof.toString().getBytes(StandardCharsets.UTF_8)))
                    .bound();
        } catch (BadProof refusal) {
            rejected++;
            return refusal;
        } catch (RuntimeException crash) {
            throw new AssertionError("a crash on\n" + proof + InstanceWriter.json(known.shop()), crash);
        }
        if (known.refutes(bound)) {
            throw new AssertionError("the optimum is " + known.optimum() + ", yet this is accepted:\n" + proof
                    + InstanceWriter.json(known.shop()));
        }
        accepted++;
        return null;
    }

    /** The shop with one rule dropped, one number smaller or one due date later. Most of these are easier. */
    private static List<ShopInstance> easier(ShopInstance shop) {
        Stream<ShopInstance> later = Simplifications.replacements(
                        shop.jobs(),
                        job -> Stream.ofNullable(job.due()).map(due -> job.withDue(due.add(BigDecimal.ONE))))
                .map(shop::withJobs);
        return Stream.concat(later, ShopSimplifications.of(shop).map(ShopInstance.class::cast))
                .filter(other -> other.jobs().size() == shop.jobs().size())
                .filter(other -> !other.usesDueDates() || other.jobs().stream().allMatch(job -> job.due() != null))
                .toList();
    }
}
