package dev.gapless.instances.source;

import dev.gapless.core.InputException;
import java.util.function.Supplier;

/** A part of a file, whose errors name its place. */
public interface Located {
    Place place();

    default InputException error(String complaint) {
        return new InputException(place() + ": " + complaint);
    }

    /** Runs a constructor or a check that knows nothing of files, and puts this place before its complaint. */
    default <T> T check(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException complaint) {
            throw new InputException(place() + ": " + complaint.getMessage(), complaint);
        }
    }
}
