package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.InternalFault;
import dev.gapless.core.RefusedException;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.Status;
import dev.gapless.core.method.Method;
import dev.gapless.core.search.Modelled;
import dev.gapless.core.text.Decimals;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.Solve;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One method with the options that it runs under. */
record Trial(Catalogue catalogue, Method<?, ?> method, MethodChoice choice, SolveOptions options) {
    /** A verified result, or the fault that withheld it. */
    record Outcome(Trial trial, @Nullable Result result, String fault) {
        boolean proven() {
            return result != null && result.status() == Status.OPTIMAL;
        }

        Optional<BigDecimal> value() {
            return Optional.ofNullable(result).map(Result::objective);
        }

        /** What is wrong, given a value that some schedule has, and whether that is known to be the optimum. */
        Optional<String> complaint(BigDecimal attained, boolean optimal) {
            if (result == null) {
                return Optional.of(fault);
            }
            BigDecimal value = result.objective();
            BigDecimal bound = result.bound();
            String truth = (optimal ? " the optimum " : " a valid schedule of ") + Decimals.text(attained);
            if (bound != null && bound.compareTo(attained) > 0) {
                return Optional.of("its bound " + Decimals.text(bound) + " is above" + truth);
            }
            if (optimal && value != null && value.compareTo(attained) < 0) {
                return Optional.of("its schedule of " + Decimals.text(value) + " is below" + truth);
            }
            // Running out of time, or saying why there can be no proof, is honest.
            boolean excused = result.seconds() > trial.options.timeLimit() / 2
                    || !result.notes().isEmpty();
            boolean exact = trial.method.info().exact();
            if (!excused && (exact ? !proven() : value == null)) {
                return Optional.of("it finished without " + (exact ? "a proof" : "a schedule"));
            }
            return Optional.empty();
        }
    }

    /** Nothing when the method does not take the instance. */
    Optional<Outcome> run(Instance instance) {
        try {
            return Optional.of(new Outcome(this, Solve.run(catalogue, instance, choice.applyTo(options)), ""));
        } catch (RefusedException refused) {
            return Optional.empty();
        } catch (InternalFault fault) {
            return Optional.of(new Outcome(this, null, String.valueOf(fault.getMessage())));
        }
    }

    /** What does the proving; two trials on the same engine are not independent. {@code auto} has none of its own. */
    Optional<String> engine() {
        String own = method instanceof Modelled ? "cp-sat" : choice.name();
        return choice.name().equals("auto")
                ? Optional.empty()
                : Optional.of(choice.settings().getOrDefault(MethodChoice.SOLVER, own));
    }
}
