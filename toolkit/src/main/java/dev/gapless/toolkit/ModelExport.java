package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.method.Modelled;
import dev.gapless.core.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;

/** A method's model of one instance, checked and ready to be written. */
public final class ModelExport {
    private final Modelled<?, ?> method;
    private final Problem<?> problem;
    private final String format;

    /** The format is a file name ending without the dot. */
    public ModelExport(Catalogue catalogue, Instance instance, String methodName, String format) {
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
    }

    public void writeTo(Writer out) throws IOException {
        write(method, out);
    }

    private <P extends Problem<S>, S> void write(Modelled<P, S> typed, Writer out) throws IOException {
        typed.export(typed.problemType().cast(problem), format, out);
    }
}
