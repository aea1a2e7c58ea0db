package dev.gapless.core.search;

import dev.gapless.core.method.Method;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A method that solves a mathematical model, which can be written out.
 *
 * @param <P> the problem
 * @param <S> the form of its solutions
 */
public interface Modelled<P extends Problem<S>, S> extends Method<P, S> {
    /** The counter under which a run reports its model's variables. */
    String VARIABLES = "variables";

    /** The counter under which a run reports its model's constraints. */
    String CONSTRAINTS = "constraints";

    /** File name endings without the dot. */
    List<String> formats();

    /** Writes the model in one of its formats, with the objective in the user's unit. */
    void export(P problem, Settings settings, String format, Writer out) throws IOException;

    /** The optimum of the model's linear relaxation in cost ticks, if it has one that is solved in time. */
    default OptionalDouble lpBound(P problem, Settings settings, double seconds) {
        return OptionalDouble.empty();
    }
}
