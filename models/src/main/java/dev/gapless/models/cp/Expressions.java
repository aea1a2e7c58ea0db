package dev.gapless.models.cp;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.gapless.core.Internal;

/** Short forms of the linear expressions that formulations keep needing. */
@Internal
public final class Expressions {
    private Expressions() {}

    public static LinearExpr plus(LinearArgument first, long constant) {
        return LinearExpr.affine(first, 1, constant);
    }

    public static LinearExpr plus(LinearArgument first, LinearArgument second) {
        return LinearExpr.newBuilder().add(first).add(second).build();
    }

    public static LinearExpr minus(LinearArgument first, LinearArgument second) {
        return LinearExpr.newBuilder().add(first).addTerm(second, -1).build();
    }
}
