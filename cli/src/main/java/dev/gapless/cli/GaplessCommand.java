package dev.gapless.cli;

import dev.gapless.cli.files.ConvertCommand;
import dev.gapless.cli.files.ExportCommand;
import dev.gapless.cli.files.GenerateCommand;
import dev.gapless.cli.front.FrontCommand;
import dev.gapless.cli.methods.CompareCommand;
import dev.gapless.cli.methods.CrosscheckCommand;
import dev.gapless.cli.methods.MethodsCommand;
import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Session;
import dev.gapless.cli.shared.Terminal;
import dev.gapless.cli.solve.SolveCommand;
import dev.gapless.cli.study.StudyCommand;
import dev.gapless.cli.verify.VerifyCommand;
import dev.gapless.core.InputException;
import dev.gapless.core.InternalFault;
import dev.gapless.core.SolverUnavailableException;
import dev.gapless.toolkit.Versions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command. It turns every failure into a message and an exit code. */
@Command(
        name = "gapless",
        description = "Solves machine-scheduling problems to proven optimality.",
        mixinStandardHelpOptions = true,
        versionProvider = GaplessCommand.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        abbreviateSynopsis = true)
final class GaplessCommand {
    private final Session session;

    private GaplessCommand(Session session) {
        this.session = session;
    }

    /** Called with all the jars so far, before the command or after it. */
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Adds the methods in a jar. Repeatable.")
    void plugins(List<Path> jars) {
        jars.stream().filter(jar -> !session.plugins().contains(jar)).forEach(session.plugins()::add);
    }

    static int execute(Session session, String... arguments) {
        Terminal terminal = session.terminal();
        CommandLine line = new CommandLine(new GaplessCommand(session));
        Map<String, Supplier<Object>> commands = commands(session);
        // Reading a command's annotations is slow, so the others are skipped when the choice is plain.
        if (arguments.length > 0 && commands.containsKey(arguments[0]) && !arguments[0].equals("completion")) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .registerConverter(Path.class, GaplessCommand::path)
                .setParameterExceptionHandler((failure, given) -> misuse(terminal, failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(terminal, failure));
        try {
            if (arguments.length == 0) {
                line.usage(terminal.err());
                return ExitCode.BAD_INPUT;
            }
            int code = line.execute(arguments);
            return session.interrupted() ? ExitCode.INTERRUPTED : code;
        } catch (Error failure) {
            return report(terminal, failure);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Map<String, Supplier<Object>> commands(Session session) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand().in(session));
        commands.put("verify", () -> new VerifyCommand().in(session));
        commands.put("front", () -> new FrontCommand().in(session));
        commands.put("compare", () -> new CompareCommand().in(session));
        commands.put("crosscheck", () -> new CrosscheckCommand().in(session));
        commands.put("study", () -> StudyCommand.withSubcommands(session));
        commands.put("methods", () -> new MethodsCommand().in(session));
        commands.put("export", () -> new ExportCommand().in(session));
        commands.put("convert", () -> new ConvertCommand().in(session));
        commands.put("generate", () -> new GenerateCommand().in(session));
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new CommandLine.TypeConversionException(
                    text + " is no valid path here. If it has letters outside ASCII, set a UTF-8 locale,"
                            + " as in LC_ALL=C.UTF-8.");
        }
    }

    private static int misuse(Terminal terminal, ParameterException failure) {
        String complaint = String.valueOf(failure.getMessage())
                .replaceFirst("^Error: ", "")
                .replace("is not an int", "is not a whole number")
                .replace("is not a long", "is not a whole number")
                .replace("is not a double", "is not a number")
                .replaceFirst(" at index \\d+| from index \\d+", "")
                .replaceFirst("[^.]$", "$0.");
        terminal.error(Character.toLowerCase(complaint.charAt(0)) + complaint.substring(1));
        UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        terminal.tell("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.BAD_INPUT;
    }

    private static int report(Terminal terminal, Throwable failure) {
        if (failure instanceof InputException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return ExitCode.BAD_INPUT;
        }
        if (failure instanceof SolverUnavailableException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return ExitCode.OUR_FAULT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.error("out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g, or choose a lighter method.");
            return ExitCode.NO_SCHEDULE;
        }
        terminal.error("internal fault, so there is no result: "
                + (failure instanceof InternalFault ? failure.getMessage() : failure));
        if (System.getenv("GAPLESS_DEBUG") == null) {
            terminal.tell("GAPLESS_DEBUG=1 shows where it arose. Unless the method is a plugin's, please report"
                    + " it with the instance and the command.");
        } else {
            failure.printStackTrace(terminal.err());
        }
        return ExitCode.OUR_FAULT;
    }

    /** Names our release and the solvers'. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return Versions.all().entrySet().stream()
                    .map(each -> each.getKey() + " " + each.getValue())
                    .toArray(String[]::new);
        }
    }
}
