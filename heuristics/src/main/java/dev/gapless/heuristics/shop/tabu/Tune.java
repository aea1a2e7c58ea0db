package dev.gapless.heuristics.shop.tabu;

final class Tune {
    static final double[] P = {4, 6, 4, 8, 0.5, 0, 0.003, 1, 10, 8, 4, 0.3, 0, 0, 0, 0};
}
