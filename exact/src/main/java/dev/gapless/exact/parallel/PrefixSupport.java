package dev.gapless.exact.parallel;

import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.proof.Certificate;
import dev.gapless.core.search.Indices;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Finds the prefixes by due date and by slack that attain {@link RootBound}. */
public final class PrefixSupport {
    private PrefixSupport() {}

    public static Certificate.Prefixes of(ParallelMachines problem) {
        return new Certificate.Prefixes(byDue(problem), bySlack(problem));
    }

    private static List<String> byDue(ParallelMachines problem) {
        int[] order = Indices.sortedBy(problem.jobs(), problem::due);
        BigInteger excess = BigInteger.ZERO;
        BigInteger most = BigInteger.ZERO;
        int length = 0;
        for (int place = 0; place < order.length; place++) {
            long dropped = place < problem.machines() ? 0 : problem.due(order[place - problem.machines()]);
            excess = excess.add(BigInteger.valueOf(dropped - problem.slack(order[place])));
            if (place >= problem.machines() && excess.compareTo(most) > 0) {
                most = excess;
                length = place + 1;
            }
        }
        return names(problem, order, length);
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
