package dev.gapless.models.cp;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;

/** The values of a CP-SAT solution. They are valid only while its decoder runs. */
@FunctionalInterface
public interface CpValues {
    /** The value of a variable or an expression. */
    long of(LinearArgument expression);

    /** Whether a literal is true. */
    default boolean holds(Literal literal) {
        return of(literal) == 1;
    }
}
