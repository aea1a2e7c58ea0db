package dev.gapless.exact.shop;

import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A linear sum in the making, in which a variable may be added more than once. */
final class Inequality {
    private final Map<Integer, Long> factors = new LinkedHashMap<>();
    private long constant;

    Inequality add(long factor, int view) {
        factors.merge(view, factor, Long::sum);
        return this;
    }

    Inequality add(long factor, Inequality other) {
        other.factors.forEach((view, own) -> add(factor * own, view));
        return plus(factor * other.constant);
    }

    /** Adds an amount if a Boolean holds. */
    Inequality addIf(long amount, long chosen) {
        return chosen == Literals.TRUE ? plus(amount) : add(amount, Literals.view(chosen));
    }

    Inequality plus(long amount) {
        constant += amount;
        return this;
    }

    void atMost(long limit, Model model) {
        require(limit, 0, model);
    }

    /** Requires the sum to be at most this many times the ceiling. */
    void atMostCeilings(long times, Model model) {
        require(0, times, model);
    }

    /** See {@link Model#priceDelays}. */
    void priceDelays(Model model) {
        model.priceDelays(terms(), -constant);
    }

    private void require(long limit, long perCeiling, Model model) {
        model.sum(terms(), limit - constant, perCeiling);
    }

    private List<Model.Term> terms() {
        return factors.entrySet().stream()
                .map(term -> new Model.Term(term.getValue(), term.getKey()))
                .toList();
    }
}
