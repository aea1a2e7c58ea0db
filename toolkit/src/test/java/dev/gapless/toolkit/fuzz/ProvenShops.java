package dev.gapless.toolkit.fuzz;

import dev.gapless.core.InputException;
import dev.gapless.core.ShopInstance;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.toolkit.BareProofSearch;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.SmallInstances;
import dev.gapless.verify.proof.BadProof;
import dev.gapless.verify.proof.ProofChecker;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The small shops against which fuzzed proofs are checked. A proof's hash picks its shop. */
final class ProvenShops {
    private record Shop(
            ShopInstance instance, String hash, @Nullable BigDecimal optimum) {}

    private static final List<Shop> SHOPS = IntStream.range(0, 40)
            .mapToObj(seed -> seed % 4 == 0 ? SmallInstances.shop(seed) : SmallInstances.general(seed))
            .map(shop -> new Shop(
                    shop,
                    InstanceWriter.hash(shop),
                    Enumerator.optimumIfAny(shop)
                            .map(Enumerator.Optimum::objective)
                            .orElse(null)))
            .toList();

    private ProvenShops() {}

    static List<String> proofs() {
        return SHOPS.stream().map(shop -> proof(shop.instance())).toList();
    }

    private static String proof(ShopInstance shop) {
        try {
            Path file = Files.createTempFile("gapless", ".proof");
            try {
                BareProofSearch.optimum(shop, file);
                return Files.readString(file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void check(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        Shop shop = SHOPS.stream()
                .filter(each -> text.contains(each.hash()))
                .findFirst()
                .orElse(SHOPS.get(0));
        try {
            BigDecimal bound = ProofChecker.check(shop.instance(), shop.hash(), new ByteArrayInputStream(bytes))
                    .bound();
            if (shop.optimum() != null && (bound == null || bound.compareTo(shop.optimum()) > 0)) {
                throw new AssertionError("a false claim is accepted for " + shop);
            }
        } catch (BadProof refusal) {
            throw new InputException(refusal.getMessage(), refusal);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
