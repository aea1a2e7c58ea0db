package dev.gapless.models.cp;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import dev.gapless.core.InternalFault;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes from CP-SAT's log and response only the bounds that it has proven. The objective may be negative. */
final class ReportedBounds {
    /** A line of the search's progress. Presolve's lines start otherwise. */
    private static final Pattern LOGGED = Pattern.compile(
            "#(?:Bound|\\d+) +\\S+ +best:\\S+ +next:\\[(-?\\d{1,9}|-?\\d(?:\\.\\d+)?e\\+(?:09|1[0-5])),");

    private static final int LOGGED_DIGITS = 9;

    /** Doubles hold whole numbers exactly below this. */
    private static final double EXACT_DOUBLES = 0x1p53;

    /** The log's figures are worked out in doubles, whose errors stay far below one tick up to here. */
    private static final double TRUSTED_IN_LOG = 0x1p48;

    private final double offset;
    private final boolean logTrusted;

    ReportedBounds(CpModelProto model) {
        CpObjectiveProto objective = model.getObjective();
        offset = objective.getOffset();
        boolean scaled = objective.getScalingFactor() != 0 && objective.getScalingFactor() != 1;
        if (scaled || model.hasFloatingPointObjective() || offset != Math.rint(offset)) {
            throw new InternalFault("the model's objective is maximised, scaled or fractional; minimise whole ticks.");
        }
        double reach = Math.abs(offset);
        for (int term = 0; term < objective.getVarsCount(); term++) {
            int reference = objective.getVars(term);
            reach += Math.abs((double) objective.getCoeffs(term))
                    * magnitude(model.getVariables(reference < 0 ? -reference - 1 : reference));
        }
        logTrusted = reach <= TRUSTED_IN_LOG;
    }

    /** The bound in a line of the log. One that was rounded to nine digits is lowered by a unit of the last. */
    OptionalLong inLog(String line) {
        Matcher matcher = LOGGED.matcher(line);
        if (!logTrusted || !matcher.lookingAt()) {
            return OptionalLong.empty();
        }
        BigDecimal shown = new BigDecimal(matcher.group(1));
        int lostDigits = shown.precision() - shown.scale() - LOGGED_DIGITS;
        BigDecimal error = lostDigits > 0 ? BigDecimal.TEN.pow(lostDigits) : BigDecimal.ZERO;
        return OptionalLong.of(
                shown.subtract(error).setScale(0, RoundingMode.FLOOR).longValueExact());
    }

    /** The final bound, in whole numbers. The status gives none: OPTIMAL can mean that a gap limit was met. */
    OptionalLong inResponse(CpSolverResponse response) {
        if (Math.abs(offset) >= EXACT_DOUBLES) {
            return OptionalLong.empty();
        }
        long inner = response.getInnerObjectiveLowerBound();
        double shown = response.getBestObjectiveBound();
        // A solve cut off in presolve leaves both fields at 0. Where it did set them, they agree.
        double scale = Math.abs((double) inner) + Math.abs(offset);
        boolean set = response.getStatus() == CpSolverStatus.OPTIMAL
                || ((inner != 0 || shown != 0) && Math.abs((double) inner + offset - shown) <= 0.5 + 1e-12 * scale);
        // Valid objectives stay within 2^62, so anything beyond stands for infinity.
        return set && Math.abs((double) inner) <= 0x1p62
                ? OptionalLong.of(inner + (long) offset)
                : OptionalLong.empty();
    }

    private static double magnitude(IntegerVariableProto variable) {
        return variable.getDomainList().stream()
                .mapToDouble(end -> Math.abs(end.doubleValue()))
                .max()
                .orElse(0);
    }
}
