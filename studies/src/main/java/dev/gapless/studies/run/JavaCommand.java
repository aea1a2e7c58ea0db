package dev.gapless.studies.run;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Starts another JVM like this one. */
public final class JavaCommand {
    /** The options that say how to run, and not those that tie a port or a file to one process. */
    private static final Pattern INHERITED =
            Pattern.compile("-Xm[xn].*|-Xss.*|-Xlog:disable|-XX:(SharedArchiveFile=.*|[+-]Use\\w+|MaxRAM.*)|"
                    + "--enable-native-access.*|-D(?!gapless\\.terminal|com\\.sun\\.management).*");

    private static final int NATIVE_ACCESS_WARNINGS = 24;

    private JavaCommand() {}

    /**
     * The program, this JVM's options after the given ones, the class path and the main class. All paths are absolute.
     */
    public static List<String> of(List<String> options, String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        if (Runtime.version().feature() >= NATIVE_ACCESS_WARNINGS) {
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(command::add);
        command.add("-cp");
        command.add(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        return command;
    }
}
