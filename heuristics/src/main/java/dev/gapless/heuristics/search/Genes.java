package dev.gapless.heuristics.search;

import java.util.SplittableRandom;

/** Random changes to an array of genes, in place. */
public final class Genes {
    private Genes() {}

    public static int[] shuffle(int[] genes, SplittableRandom random) {
        for (int last = genes.length - 1; last > 0; last--) {
            swap(genes, last, random.nextInt(last + 1));
        }
        return genes;
    }

    /** Swaps the genes at two different places, if there are two. */
    public static void swapTwo(int[] genes, SplittableRandom random) {
        if (genes.length > 1) {
            int first = random.nextInt(genes.length);
            swap(genes, first, (first + 1 + random.nextInt(genes.length - 1)) % genes.length);
        }
    }

    public static void swap(int[] genes, int first, int second) {
        int held = genes[first];
        genes[first] = genes[second];
        genes[second] = held;
    }
}
