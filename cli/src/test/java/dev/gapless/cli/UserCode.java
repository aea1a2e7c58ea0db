package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.method.Method;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.studies.run.JavaCommand;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles code as a user of the API would write it. */
final class UserCode {
    private static final String IMPORTS = Stream.of(
                    "dev.gapless.api",
                    "dev.gapless.core",
                    "dev.gapless.core.method",
                    "dev.gapless.core.problem",
                    "dev.gapless.models.cp",
                    "dev.gapless.models.mip",
                    "dev.gapless.models.extend",
                    "com.google.ortools.sat",
                    "java.math",
                    "java.nio.file",
                    "java.util",
                    "java.util.stream")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    private static final Pattern CLASS =
            Pattern.compile("(?m)^public final class (\\w+)(?: (?:extends|implements) (\\w+))?");

    private UserCode() {}

    static boolean isClass(String source) {
        return CLASS.matcher(source).find();
    }

    /** A program whose main method is these statements. */
    static String program(String name, String statements) {
        return "public final class " + name + " { public static void main(String[] arguments) throws Exception {\n"
                + statements + "}}";
    }

    /** Builds a jar that declares each class's extension point. A source without a package gets the API's imports. */
    static Path jar(Path jar, List<String> sources) throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "build");
        Path services = Files.createDirectories(work.resolve("META-INF/services"));
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                work.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        for (String source : sources) {
            MatchResult head = CLASS.matcher(source).results().findFirst().orElseThrow();
            String prefix = source.startsWith("package ")
                    ? source.substring("package ".length(), source.indexOf(';')) + "."
                    : "";
            arguments.add(Files.writeString(
                            work.resolve(head.group(1) + ".java"), prefix.isEmpty() ? IMPORTS + "\n" + source : source)
                    .toString());
            if (head.group(2) != null) {
                Class<?> point = head.group(2).contains("Mip")
                        ? MipFormulation.class
                        : head.group(2).contains("Cp") ? CpFormulation.class : Method.class;
                Files.writeString(
                        services.resolve(point.getName()),
                        prefix + head.group(1) + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        }
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, complaints, complaints, arguments.toArray(String[]::new)))
                .as(complaints::toString)
                .isZero();
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", work.toString(), "."))
                .isZero();
        return jar;
    }

    /** Runs a program in a jar from a folder, and gives all that it printed. */
    static String run(Path jar, String mainClass, Path folder) throws IOException, InterruptedException {
        List<String> command = JavaCommand.of(List.of(), mainClass);
        command.set(command.size() - 2, command.get(command.size() - 2) + File.pathSeparator + jar);
        return Programs.output(new ProcessBuilder(command).directory(folder.toFile()));
    }
}
