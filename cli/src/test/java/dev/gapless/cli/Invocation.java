package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.cli.shared.ExitCode;
import dev.gapless.cli.shared.Session;
import dev.gapless.cli.shared.Terminal;
import dev.gapless.studies.run.JavaCommand;
import dev.gapless.testing.Needs;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command, run in this process. */
record Invocation(int code, String out, String err) {
    static Invocation of(Object... arguments) {

        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Session session =
                new Session(new Terminal(new PrintWriter(out), new PrintWriter(err), 80, false), System.nanoTime());
        int code = GaplessCommand.execute(
                session, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(code, out.toString(), err.toString());
    }

    /** The command with {@link Overclaiming} on the class path. */
    static Invocation withOverclaiming(Object... arguments) {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {Invocation.class.getResource("/overclaiming/")}, usual));
        try {
            return of(arguments);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    /** The command as a process of its own, with its standard output dropped. */
    static ProcessBuilder process(Object... arguments) {
        List<String> command = JavaCommand.of(List.of(), Main.class.getName());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }

    static Path example(String name) {
        return Needs.root().resolve("examples").resolve(name + ".json");
    }

    Invocation succeeded() {
        assertThat(code).as(out + err).isZero();
        return this;
    }

    void assertRefused(String... phrases) {
        assertThat(code).as(err).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(out).isEmpty();
        assertThat(err).contains(phrases).doesNotContain("Exception", "\tat ");
    }
}
