package dev.gapless.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** A sentence to end an error with: the nearest known word if one is near, then all of them. */
    public static String advice(String word, Collection<String> known) {
        String choices = "Expected one of: " + String.join(", ", known) + ".";
        return nearest(word, known)
                        .map(near -> "Did you mean \"" + near + "\"? ")
                        .orElse("")
                + choices;
    }

    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
                .filter(near -> distance(word, near) <= Math.max(2, Math.max(word.length(), near.length()) * 2 / 3));
    }

    /** Levenshtein's distance, ignoring letter case. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replaced = diagonal + (first.regionMatches(true, i - 1, second, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[second.length()];
    }
}
