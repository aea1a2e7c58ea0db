package dev.gapless.instances.solution;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The jobs or the machines of an instance, which a file may name, or number from 0 or from 1.
 *
 * @param alike whether it makes no difference which is which
 */
record Roster(String what, int size, IntFunction<String> name, Predicate<String> known, boolean alike) {
    static Roster jobs(Instance instance) {
        return of("job", instance.jobs().stream().map(Instance.NamedJob::name).toList());
    }

    static Roster machines(Instance instance) {
        if (instance instanceof ShopInstance shop) {
            List<String> used = shop.machines();
            // A machine that no operation can use keeps its number.
            return used.stream().allMatch(machine -> number(machine) > 0)
                    ? numbered(number(used.get(used.size() - 1)), false)
                    : of("machine", used);
        }
        return numbered(instance instanceof ParallelInstance parallel ? parallel.machines() : 1, true);
    }

    /** The instance's names for all the words of a file. Unless all are numbers, they stay as they are. */
    List<String> resolve(List<Word> words, Consumer<String> notes) {
        if (words.stream().allMatch(word -> known.test(word.text()))
                || words.stream().anyMatch(word -> word.index() < 0)) {
            return words.stream().map(Word::text).toList();
        }
        int[] numbers = words.stream().mapToInt(Word::index).toArray();
        int base = Arrays.stream(numbers).anyMatch(number -> number == 0) ? 0 : 1;
        for (int at = 0; at < numbers.length; at++) {
            if (numbers[at] - base >= size) {
                throw words.get(at)
                        .error("there is no " + what + " " + numbers[at] + "; expected 0 to " + (size - 1)
                                + " throughout, or 1 to " + size + " throughout.");
            }
        }
        if (base == 1 && !alike && Arrays.stream(numbers).noneMatch(number -> number == size)) {
            throw words.get(0)
                    .error("neither " + what + " 0 nor " + what + " " + size + " appears, so "
                            + what + "s may be numbered from 0 or from 1. Add what is missing, or use names such as "
                            + name.apply(0) + ".");
        }
        notes.accept("took " + what + "s as numbered from " + base + ": " + base + " is " + name.apply(0) + ".");
        return Arrays.stream(numbers)
                .mapToObj(number -> name.apply(number - base))
                .toList();
    }

    /** As {@link #resolve}, but refuses a word that names nothing. */
    List<String> require(List<Word> words, Consumer<String> notes) {
        List<String> names = resolve(words, notes);
        Optional<Word> unknown = IntStream.range(0, names.size())
                .filter(at -> !known.test(names.get(at)))
                .mapToObj(words::get)
                .min(Comparator.comparing(word -> word.index() >= 0));
        if (unknown.isPresent()) {
            throw unknown.get()
                    .error(Place.quote(unknown.get().text()) + " is no " + what
                            + " of the instance; expected only names such as " + name.apply(0) + ", or only numbers.");
        }
        return names;
    }

    private static Roster of(String what, List<String> names) {
        return new Roster(what, names.size(), names::get, new HashSet<>(names)::contains, false);
    }

    private static Roster numbered(int count, boolean alike) {
        return new Roster("machine", count, Names::machine, name -> number(name) > 0 && number(name) <= count, alike);
    }

    private static int number(String machine) {
        int number = machine.startsWith("M") ? new Word(machine.substring(1), Place.of("")).index() : 0;
        return number > 0 && machine.equals(Names.machine(number - 1)) ? number : 0;
    }
}
