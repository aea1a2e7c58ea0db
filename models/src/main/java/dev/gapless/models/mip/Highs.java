package dev.gapless.models.mip;

import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_ABNORMAL;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_FEASIBLE;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_INFEASIBLE;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_NOT_SOLVED;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_OPTIMAL;
import static com.google.ortools.linearsolver.MPSolverResponseStatus.MPSOLVER_UNKNOWN_STATUS;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import dev.gapless.core.SolverUnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/**
 * HiGHS. At a time limit OR-Tools drops its solution, and {@code MPSolver.solve} throws. So it is called with a request
 * instead, and writes its solution to a file, from which that is recovered. It cannot be interrupted, but logs each
 * better point to a second file. It is never given a hint, which crashes it.
 */
final class Highs implements FloatingSolver {
    private static final int HEADING_LINES = 16;
    private static final int RETRIES = 3;

    private volatile List<Path> files = List.of();

    @Override
    public MPSolutionResponse solve(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        NativeOutput.divert();
        MPSolutionResponse response = attempt(model, seed, secondsLeft);
        // Now and then HiGHS rejects its own answer as a "Solve error"; another path through the search avoids that.
        for (int retry = 1; retry <= RETRIES && response.getStatus() == MPSOLVER_ABNORMAL; retry++) {
            response = attempt(model, seed + retry, secondsLeft);
        }
        return response;
    }

    @Override
    public Optional<MPSolutionResponse> abandon(int columns) {
        List<Path> written = files;
        try {
            return written.isEmpty() ? Optional.empty() : lastImprovement(Files.readString(written.get(1)), columns);
        } catch (IOException gone) {
            return Optional.empty();
        } finally {
            written.forEach(file -> file.toFile().delete());
        }
    }

    /** Each point is a line with its objective, a heading and a line for each column. The last may be half written. */
    static Optional<MPSolutionResponse> lastImprovement(String log, int columns) {
        List<String> lines = log.substring(0, log.lastIndexOf('\n') + 1).lines().toList();
        for (int first = lines.size() - columns - 2; first >= 0; first--) {
            if (lines.get(first).startsWith("Objective ")) {
                MPSolutionResponse.Builder response = MPSolutionResponse.newBuilder()
                        .setStatus(MPSOLVER_FEASIBLE)
                        .setObjectiveValue(number(lines.get(first)));
                lines.subList(first + 2, first + 2 + columns).forEach(line -> response.addVariableValue(number(line)));
                return Optional.of(response.build());
            }
        }
        return Optional.empty();
    }

    private MPSolutionResponse attempt(MPModelProto model, int seed, DoubleSupplier secondsLeft) {
        try {
            Path file = Files.createTempFile("gapless-highs", ".sol");
            Path improvements = Files.createTempFile("gapless-highs", ".log");
            files = List.of(file, improvements);
            try {
                MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                        .setModel(model)
                        .setSolverType(MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
                        .setSolverTimeLimitSeconds(Math.max(0.001, Math.min(secondsLeft.getAsDouble(), 1e9)))
                        .setSolverSpecificParameters(options(seed, file, improvements))
                        .build());
                boolean dropped = response.getStatus() == MPSOLVER_UNKNOWN_STATUS;
                return withTrueBound(dropped ? recover(file, model.getVariableCount()) : response);
            } finally {
                Files.deleteIfExists(file);
                Files.deleteIfExists(improvements);
            }
        } catch (IOException failure) {
            throw new SolverUnavailableException(
                    "HiGHS needs a temporary file (" + failure + "). Make the temporary folder writable,"
                            + " or use another --solver.",
                    failure);
        }
    }

    /** Short of the optimum, what is passed off as a bound is only the solution's own value. */
    private static MPSolutionResponse withTrueBound(MPSolutionResponse response) {
        return response.getStatus() == MPSOLVER_OPTIMAL
                ? response.toBuilder()
                        .setBestObjectiveBound(response.getObjectiveValue())
                        .build()
                : response.toBuilder().clearBestObjectiveBound().build();
    }

    /** The gap must be given as text. Without output_flag, a banner goes to standard output. */
    private static String options(int seed, Path file, Path improvements) {
        String options = "output_flag=false\nmip_rel_gap=0\nmip_abs_gap=0\nthreads=1\nrandom_seed=" + seed;
        // These characters separate options, and cannot be escaped.
        boolean passable = file.toString().chars().noneMatch(each -> ",=\n".indexOf(each) >= 0);
        return passable
                ? options + "\nwrite_solution_to_file=true\nsolution_file=" + file
                        + "\nmip_improving_solution_save=true\nmip_improving_solution_file=" + improvements
                : options;
    }

    /**
     * OR-Tools drops the answer after any warning from HiGHS, and writing a model without names causes one. The file
     * gives the status on its second line. If there is a point, the lines "Feasible" and "Objective" follow, then a
     * heading and a line for each column. Each number ends its line.
     */
    private static MPSolutionResponse recover(Path file, int columns) throws IOException {
        List<String> lines;
        try (Stream<String> all = Files.lines(file)) {
            lines = all.limit(HEADING_LINES + (long) columns).toList();
        }
        String status = lines.size() > 1 ? lines.get(1) : "";
        MPSolutionResponse.Builder response = MPSolutionResponse.newBuilder().setStatusStr(status);
        int feasible = lines.indexOf("Feasible");
        if (feasible < 0) {
            return response.setStatus(
                            switch (status) {
                                // No variable is unbounded.
                                case "Infeasible", "Primal infeasible or unbounded" -> MPSOLVER_INFEASIBLE;
                                case "Time limit reached", "" -> MPSOLVER_NOT_SOLVED;
                                default -> MPSOLVER_ABNORMAL;
                            })
                    .build();
        }
        lines.subList(feasible + 3, feasible + 3 + columns).forEach(line -> response.addVariableValue(number(line)));
        return response.setObjectiveValue(number(lines.get(feasible + 1)))
                .setStatus(status.equals("Optimal") ? MPSOLVER_OPTIMAL : MPSOLVER_FEASIBLE)
                .build();
    }

    private static double number(String line) {
        return Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1));
    }
}
