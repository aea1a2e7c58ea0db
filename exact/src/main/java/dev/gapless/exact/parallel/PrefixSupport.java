package dev.gapless.exact.parallel;

import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Support;
import dev.gapless.core.proof.Certificate;
import dev.gapless.core.search.Indices;
import java.util.Arrays;
import java.util.List;

/** Finds the prefixes by due date and by slack that attain {@link RootBound}. */
public final class PrefixSupport {
    private PrefixSupport() {}

    public static Certificate.Prefixes of(ParallelMachines problem) {
        Support.of().require(problem.features(), "the prefix bound");
        RootBound.DuePrefix byDue = RootBound.fullestPrefix(problem);
        return new Certificate.Prefixes(names(problem, byDue.order(), byDue.length()), bySlack(problem));
    }

    private static List<String> bySlack(ParallelMachines problem) {
        int[] order = Indices.sortedBy(problem.jobs(), problem::slack);
        long work = 0;
        long most = 0;
        int length = 0;
        for (int place = 0; place < order.length; place++) {
            long early = problem.slack(order[place]) - (place < problem.machines() ? 0 : work / problem.machines());
            if (early > most) {
                most = early;
                length = place;
            }
            work += problem.duration(order[place]);
        }
        return names(problem, order, length);
    }

    private static List<String> names(ParallelMachines problem, int[] order, int length) {
        return Arrays.stream(order, 0, length)
                .mapToObj(job -> problem.instance().jobs().get(job).name())
                .toList();
    }
}
