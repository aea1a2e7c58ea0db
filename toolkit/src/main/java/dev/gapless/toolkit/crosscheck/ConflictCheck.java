package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Status;
import dev.gapless.core.problem.Shop;
import dev.gapless.toolkit.ConflictSearch;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Tests that a conflict cannot hold, and that it can without any one of its requirements.
 *
 * @param standIn decides the shops that are too large to enumerate
 */
record ConflictCheck(Function<Instance, Status> standIn) {
    Optional<String> complaint(Instance instance, Result result) {
        if (result.conflict().isEmpty() || !(instance instanceof ShopInstance given)) {
            return Optional.empty();
        }
        Shop shop = new Shop(given);
        Set<Requirement> conflict = Set.copyOf(result.conflict());
        if (!Requirement.of(given).containsAll(conflict)) {
            return Optional.of("its conflict names a requirement that the shop does not have");
        }
        Status whole = status(shop, conflict);
        if (whole != Status.INFEASIBLE && whole != Status.UNKNOWN) {
            return Optional.of("some schedule keeps all the requirements of its conflict");
        }
        if (result.notes().contains(ConflictSearch.NOT_MINIMAL)) {
            return Optional.empty();
        }
        for (Requirement spare : result.conflict()) {
            Set<Requirement> rest = new HashSet<>(conflict);
            rest.remove(spare);
            if (!rest.isEmpty() && status(shop, rest) == Status.INFEASIBLE) {
                return Optional.of(
                        "its conflict is not minimal, since it is one without this too: " + spare.describe(given));
            }
        }
        return Optional.empty();
    }

    private Status status(Shop shop, Set<Requirement> kept) {
        ShopInstance relaxed = ConflictSearch.keeping(shop, kept);
        return Standard.byEnumeration(relaxed)
                .map(standard -> standard.attained() == null ? Status.INFEASIBLE : Status.FEASIBLE)
                .orElseGet(() -> standIn.apply(relaxed));
    }
}
