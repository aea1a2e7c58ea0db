package dev.gapless.heuristics.search;

/** Linear order crossover, for permutations and for multisets alike. */
public final class OrderCrossover {
    private OrderCrossover() {}

    /**
     * The child has the keeper's genes from {@code from} up to {@code to}. The other places are filled from left to
     * right with the donor's genes, less the first occurrences of those kept. Genes are 0 or more, below {@code kinds}.
     */
    public static int[] child(int[] keeper, int[] donor, int from, int to, int kinds) {
        int[] child = keeper.clone();
        int[] kept = new int[kinds];
        for (int place = from; place < to; place++) {
            kept[keeper[place]]++;
        }
        int place = 0;
        for (int gene : donor) {
            if (kept[gene] > 0) {
                kept[gene]--;
            } else {
                place = place == from ? to : place;
                child[place++] = gene;
            }
        }
        return child;
    }
}
