package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Decimals;
import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.Status;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.Solve;
import dev.gapless.toolkit.SolveOptions;
import java.math.BigDecimal;
import java.util.Optional;

/** One method, with the options it runs under, held against a known optimum. */
record Trial(Catalogue catalogue, MethodChoice choice, boolean exact, SolveOptions options) {
    /**
     * What a run showed.
     *
     * @param proven whether the method proved the optimum
     * @param complaint what it got wrong, if anything
     */
    record Finding(boolean proven, Optional<String> complaint) {}

    /** Nothing when the method does not take the instance. */
    Optional<Finding> run(Instance instance, BigDecimal optimum) {
        try {
            Result result = Solve.run(catalogue, instance, choice.applyTo(options));
            return Optional.of(new Finding(result.status() == Status.OPTIMAL, complaint(result, optimum)));
        } catch (RefusedException refused) {
            return Optional.empty();
        } catch (InternalFault fault) {
            return Optional.of(new Finding(false, Optional.of(String.valueOf(fault.getMessage()))));
        }
    }

    private Optional<String> complaint(Result result, BigDecimal optimum) {
        BigDecimal value = result.objective();
        BigDecimal bound = result.bound();
        String truth = " the optimum " + Decimals.text(optimum);
        if (bound != null && bound.compareTo(optimum) > 0) {
            return Optional.of("its bound " + Decimals.text(bound) + " is above" + truth);
        }
        if (value != null && value.compareTo(optimum) < 0) {
            return Optional.of("its schedule of " + Decimals.text(value) + " is below" + truth);
        }
        // Running out of time, or saying why there can be no proof, is honest.
        boolean excused =
                result.seconds() > options.timeLimit() / 2 || !result.notes().isEmpty();
        if (!excused && (exact ? result.status() != Status.OPTIMAL : value == null)) {
            return Optional.of(exact ? "it finished without proving" + truth : "it finished without a schedule");
        }
        return Optional.empty();
    }
}
