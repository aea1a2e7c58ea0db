package dev.gapless.core.text;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Default names, and the rule that names are distinct. */
public final class Names {
    private Names() {}

    /** J1 for index 0. */
    public static String job(int index) {
        return "J" + (index + 1);
    }

    /** M1 for index 0. */
    public static String machine(int index) {
        return "M" + (index + 1);
    }

    /** Whether a spreadsheet would take this cell for a formula. */
    public static boolean readsAsFormula(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    }

    public static <J extends Instance.NamedJob> List<J> distinctJobs(List<J> jobs) {
        if (jobs.isEmpty()) {
            throw new InputException("there are no jobs; expected at least one.");
        }
        requireDistinct("job", jobs.stream().map(Instance.NamedJob::name).toList());
        return List.copyOf(jobs);
    }

    public static void requireDistinct(String what, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw new InputException("a " + what + " has an empty name; expected some text.");
            }
            if (!seen.add(name)) {
                throw new InputException(what + " \"" + name + "\" appears twice; give each its own name.");
            }
        }
    }

    /** Orders names as people do: M2 before M10. */
    public static int compareNaturally(String first, String second) {
        int firstStem = stemLength(first);
        int secondStem = stemLength(second);
        int byStem = first.substring(0, firstStem).compareTo(second.substring(0, secondStem));
        if (byStem != 0) {
            return byStem;
        }
        return first.length() != second.length() ? first.length() - second.length() : first.compareTo(second);
    }

    private static int stemLength(String name) {
        int length = name.length();
        while (length > 0 && Character.isDigit(name.charAt(length - 1))) {
            length--;
        }
        return length;
    }
}
