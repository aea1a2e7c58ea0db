package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.search.Modelled;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;

/** A method's model of one instance, checked and ready to be written. */
public final class ModelExport {
    private final Modelled<?, ?> method;
    private final Problem<?> problem;
    private final String format;
    private final Settings settings;

    /** The format is a file name ending without the dot. */
    public ModelExport(Catalogue catalogue, Instance instance, SolveOptions options, String format) {
        String methodName = options.method();
        this.problem = Problem.of(instance);
        this.format = format;
        if (!(catalogue.find(methodName, problem) instanceof Modelled<?, ?> modelled)) {
            throw new InputException("method " + methodName + " has no model to export. These do: "
                    + catalogue.applicableTo(problem).stream()
                            .filter(Modelled.class::isInstance)
                            .map(each -> each.info().name())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (!modelled.formats().contains(format)) {
            throw new InputException("method " + methodName + " cannot be written in that format. End the"
                    + " file's name in ." + String.join(" or .", modelled.formats()) + ".");
        }
        this.method = modelled;
        this.settings = options.settingsFor(modelled.info());
    }

    public void writeTo(Writer out) throws IOException {
        write(method, out);
    }

    private <P extends Problem<S>, S> void write(Modelled<P, S> typed, Writer out) throws IOException {
        typed.export(typed.problemType().cast(problem), settings, format, out);
    }
}
