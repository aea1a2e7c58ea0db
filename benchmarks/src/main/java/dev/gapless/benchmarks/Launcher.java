package dev.gapless.benchmarks;

import dev.gapless.core.InternalFault;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs each solve in a fresh process, as a user would, so that no method gains from a warm JVM. */
record Launcher(Path gapless, int threads, PrintWriter log) {
    private static final int NO_SCHEDULE = 3;
    private static final int INFEASIBLE = 4;

    /** The method is its name followed by any options. */
    Measurement solve(Case solved, String method, double seconds, String heap) {
        List<String> command = command(
                "solve --json --threads " + threads + " --time-limit " + seconds + " --method " + method,
                solved.file());
        command.addAll(solved.options());
        String output = output(command, heap);
        Measurement measured = new Measurement(
                number(output, "objective"),
                number(output, "bound"),
                Objects.requireNonNull(number(output, "seconds")).doubleValue());
        log.printf(
                Locale.ROOT,
                "%s, %s: value %s, bound %s, %.2f s%n",
                solved.name(),
                method,
                measured.objective(),
                measured.bound(),
                measured.seconds());
        return measured;
    }

    /** What a command prints, with more arguments after the instance's file. */
    String run(String arguments, Case shop, List<String> more, String heap) {
        List<String> command = command(arguments, shop.file());
        command.addAll(more);
        command.addAll(shop.options());
        return output(command, heap);
    }

    /** The front's JSON. */
    String front(Case shop, double seconds) {
        return output(command("front --json --threads " + threads + " --time-limit " + seconds, shop.file()), "2g");
    }

    /** The seconds that a command takes, whose last argument is the path. */
    double time(String arguments, Path path) {
        long began = System.nanoTime();
        output(new ProcessBuilder(command(arguments, path)));
        return (double) (System.nanoTime() - began) / 1e9;
    }

    private List<String> command(String arguments, Path path) {
        List<String> command = new ArrayList<>(List.of(gapless.toString()));
        command.addAll(List.of(arguments.split(" ")));
        command.add(path.toString());
        return command;
    }

    private static String output(List<String> command, String heap) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
        return output(builder);
    }

    static String output(ProcessBuilder builder) {
        try {
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int code = process.waitFor();
            if (code != 0 && code != NO_SCHEDULE && code != INFEASIBLE) {
                throw new InternalFault("exit code " + code + " from " + String.join(" ", builder.command()));
            }
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            throw new InternalFault("the benchmark was interrupted", interrupted);
        }
    }

    /** A result's own keys are the only ones indented by two spaces. */
    static @Nullable BigDecimal number(String result, String key) {
        Matcher value = Pattern.compile("(?m)^  \"" + key + "\": ([0-9.]+)").matcher(result);
        return value.find() ? new BigDecimal(value.group(1)) : null;
    }
}
