package dev.gapless.exact.parallel;

/**
 * States that have no completion, each with the limits under which it failed; it then fails under tighter ones too.
 * The table grows on demand, and once full overwrites old entries.
 */
final class FailedStates {
    private static final int PROBES = 4;

    private final int keyLength;
    private final int stride;
    private final long maxLongs;

    /** Per slot the key, the earliness limit plus one (0 marks a free slot), and the tardiness limit. */
    private long[] table;

    private int slots = 16;
    private int used;

    FailedStates(int keyLength, long maxBytes) {
        this.keyLength = keyLength;
        stride = keyLength + 2;
        maxLongs = Math.min(1 << 30, maxBytes / Long.BYTES);
        table = new long[slots * stride];
    }

    boolean contains(long[] key, long earliness, long tardiness) {
        int at = find(key, 0);
        return table[at + keyLength] > earliness && table[at + keyLength + 1] >= tardiness && matches(at, key, 0);
    }

    void add(long[] key, long earliness, long tardiness) {
        if (2 * used > slots && 2L * table.length <= maxLongs) {
            grow();
        }
        put(key, 0, earliness + 1, tardiness);
    }

    private void put(long[] keys, int from, long mark, long tardiness) {
        int at = find(keys, from);
        used += table[at + keyLength] == 0 ? 1 : 0;
        System.arraycopy(keys, from, table, at, keyLength);
        table[at + keyLength] = mark;
        table[at + keyLength + 1] = tardiness;
    }

    /** The key's slot, or else a free one, or else one to overwrite. */
    private int find(long[] keys, int from) {
        long hash = 0;
        for (int word = 0; word < keyLength; word++) {
            hash = (hash ^ keys[from + word]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        for (int probe = 0; probe < PROBES; probe++) {
            int at = (((int) hash + probe) & (slots - 1)) * stride;
            if (table[at + keyLength] == 0 || matches(at, keys, from)) {
                return at;
            }
        }
        return ((int) hash & (slots - 1)) * stride;
    }

    private boolean matches(int at, long[] keys, int from) {
        for (int word = 0; word < keyLength; word++) {
            if (table[at + word] != keys[from + word]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        long[] old = table;
        slots *= 2;
        used = 0;
        table = new long[slots * stride];
        for (int at = 0; at < old.length; at += stride) {
            if (old[at + keyLength] != 0) {
                put(old, at, old[at + keyLength], old[at + keyLength + 1]);
            }
        }
    }
}
