package dev.gapless.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The members of several owners, numbered consecutively: a shop's routes by job, for one.
 *
 * @param first by owner, its first member, and then the number of members
 * @param owner by member
 * @param <T> the members' type
 */
record Numbering<T>(List<T> members, int[] first, int[] owner) {
    static <O, T> Numbering<T> of(List<O> owners, Function<O, List<T>> membersOf) {
        List<T> members =
                owners.stream().flatMap(each -> membersOf.apply(each).stream()).toList();
        int[] first = new int[owners.size() + 1];
        int[] owner = new int[members.size()];
        for (int rank = 0; rank < owners.size(); rank++) {
            first[rank + 1] = first[rank] + membersOf.apply(owners.get(rank)).size();
            Arrays.fill(owner, first[rank], first[rank + 1], rank);
        }
        return new Numbering<>(members, first, owner);
    }
}
