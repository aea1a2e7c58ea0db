package dev.gapless.instances.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;

/** An instance's random numbers. They depend on its name alone, through steps that every JDK must do alike. */
final class Draws {
    private final Random random;

    Draws(String instanceName) {
        long seed = 0;
        for (int i = 0; i < instanceName.length(); i++) {
            seed = mix(seed + instanceName.charAt(i));
        }
        random = new Random(seed);
    }

    /** Uniform, both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Uniform on the whole numbers in P × (1 − tardiness ± range / 2), where P = work / machines. */
    int due(long work, int machines, BigDecimal tardiness, BigDecimal range) {
        BigDecimal total = BigDecimal.valueOf(work);
        BigDecimal middle = total.multiply(BigDecimal.ONE.subtract(tardiness));
        BigDecimal reach = total.multiply(range).multiply(new BigDecimal("0.5"));
        BigDecimal share = BigDecimal.valueOf(machines);
        int least =
                middle.subtract(reach).divide(share, 0, RoundingMode.CEILING).intValueExact();
        int most = middle.add(reach).divide(share, 0, RoundingMode.FLOOR).intValueExact();
        // A narrow window may hold no whole number; the nearest one stands in.
        return least <= most
                ? between(least, most)
                : middle.divide(share, 0, RoundingMode.HALF_UP).intValueExact();
    }

    /** SplitMix64's step. Without it, {@link Random} begins alike for neighbouring seeds. */
    private static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
