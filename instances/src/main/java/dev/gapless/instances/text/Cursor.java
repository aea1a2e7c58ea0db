package dev.gapless.instances.text;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;

/** Takes a line's numbers one by one. Each error says what the next number should have been. */
final class Cursor {
    private final Line line;
    private final Place place;
    private int taken;

    Cursor(Line line) {
        this.line = line;
        this.place = line.place();
    }

    int whole(String what, int least, int most) {
        String word = next(what);
        return place.check(() -> Numbers.whole(what, word, least, most));
    }

    BigDecimal decimal(String what) {
        String word = next(what);
        return place.check(() -> Numbers.decimal(what, word));
    }

    /** A machine's number, whether the file counts from 0 or 1, and the duration on it. */
    Pair pair(int machines) {
        return new Pair(machine(machines), duration(), place);
    }

    int machine(int machines) {
        String word = next("a machine");
        try {
            return Numbers.whole("a machine", word, 0, machines);
        } catch (InputException outside) {
            throw place.error("a machine is " + Place.quote(word) + "; the header gives " + machines
                    + ", so expected 1 to " + machines + " throughout, or 0 to " + (machines - 1) + " throughout.");
        }
    }

    BigDecimal duration() {
        BigDecimal duration = decimal("a duration");
        return place.check(() -> Decimals.nonNegative("a duration", duration));
    }

    void requireEnd(String after) {
        int left = line.words().size() - taken;
        if (left > 0) {
            throw place.error(left + (left == 1 ? " number is" : " numbers are") + " left over, from "
                    + Place.quote(line.words().get(taken)) + "; expected the line to end after " + after + ".");
        }
    }

    private String next(String what) {
        if (taken == line.words().size()) {
            throw place.error("the line ends after number " + taken + "; expected " + what + " next.");
        }
        return line.words().get(taken++);
    }
}
