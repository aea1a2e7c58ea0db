package dev.gapless.exact.single;

/** A set of words that fill the horizon, in which a job may occur any number of times and earns its price each time. */
interface Relaxation {
    /** The least scaled cost of a word less its earnings, or {@link Jobs#INFINITE} if there is no word. */
    long solve(long[] prices);

    /** The word that the last {@link #solve} found. */
    int[] word();

    /** Drops what lies only on words above a priced cost, if it can. The prices are those of the last solve. */
    void prune(long most);
}
