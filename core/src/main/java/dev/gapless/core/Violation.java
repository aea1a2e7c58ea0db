package dev.gapless.core;

/** One breach of a rule, told in the user's names and times. */
public record Violation(Rule rule, String message) {
    @Internal
    public Violation {}
}
