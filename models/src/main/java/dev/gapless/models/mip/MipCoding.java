package dev.gapless.models.mip;

import java.util.List;
import java.util.function.Function;

/**
 * The way from a model's points to solutions, and back. A {@link MipFormulation} that returns one gets hints.
 *
 * @param encoder the rows that fix the decision variables to a solution; the other variables are worked out from them
 * @param <S> the form of solutions
 */
public record MipCoding<S>(Function<MipValues, S> decoder, Function<S, List<Relation>> encoder)
        implements Function<MipValues, S> {
    @Override
    public S apply(MipValues values) {
        return decoder.apply(values);
    }
}
