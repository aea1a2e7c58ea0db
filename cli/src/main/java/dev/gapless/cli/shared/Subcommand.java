package dev.gapless.cli.shared;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that answers either people or programs, and returns an {@link ExitCode}. */
public abstract class Subcommand implements Callable<Integer> {
    private @Nullable Session session;

    @Option(names = "--json", order = 99, description = "Prints one JSON document and nothing else.")
    private boolean json;

    public final Subcommand in(Session session) {
        this.session = session;
        return this;
    }

    protected final Session session() {
        return Objects.requireNonNull(session);
    }

    protected final Terminal terminal() {
        return session().terminal();
    }

    protected final void print(Supplier<Object> document, Supplier<List<String>> lines) {
        if (json) {
            terminal().printJson(document.get());
        } else {
            terminal().print(lines.get());
        }
    }
}
