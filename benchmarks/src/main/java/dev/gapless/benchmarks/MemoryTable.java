package dev.gapless.benchmarks;

import dev.gapless.api.Gapless;
import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Problem;
import dev.gapless.studies.run.JavaCommand;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Resident memory over many solves in one JVM. Linux only. */
public final class MemoryTable {
    private static final List<Integer> COUNTS = List.of(500, 1000, 1500, 2000);

    /** A heap that is resident from the start shows native leaks at once, and is too small to hide one in Java. */
    private static final List<String> JVM = List.of("-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC");

    private MemoryTable() {}

    static Section section() {
        Section table =
                new Section(Stream.concat(Stream.of("Method"), COUNTS.stream().map(count -> "After " + count))
                        .toArray(String[]::new));
        for (String method : List.of(
                "auto",
                "cp",
                "mip-time-indexed:solver=scip",
                "mip-time-indexed:solver=highs",
                "mip-time-indexed:solver=cbc")) {
            table.add("memory-" + method.replaceFirst(".*=", ""), () -> {
                List<String> command = JavaCommand.of(JVM, MemoryTable.class.getName());
                command.add(method);
                return List.of(Launcher.output(new ProcessBuilder(command)).strip());
            });
        }
        return table;
    }

    /** Prints the row of the method that the argument names. */
    public static void main(String[] arguments) throws IOException {
        Gapless gapless = Gapless.create();
        SolveOptions options =
                MethodChoice.parse(arguments[0]).applyTo(SolveOptions.defaults().withThreads(2));
        List<Instance> instances = Stream.of(ProblemKind.values())
                .flatMap(kind -> IntStream.range(0, 20).mapToObj(seed -> SmallInstances.draw(kind, seed)))
                .filter(instance ->
                        instance.jobs().size() <= 4 && Problem.of(instance).horizon() <= 30)
                .toList();
        StringJoiner row = new StringJoiner(" | ", "| " + arguments[0] + " | ", " |");
        for (int solved = 1; solved <= Collections.max(COUNTS); solved++) {
            gapless.solve(instances.get(solved % instances.size()), options);
            if (COUNTS.contains(solved)) {
                row.add(residentMegabytes() + " MB");
            }
        }
        System.out.println(row);
    }

    private static long residentMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                .sum();
    }
}
