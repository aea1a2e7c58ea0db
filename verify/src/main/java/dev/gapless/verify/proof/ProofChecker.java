package dev.gapless.verify.proof;

import dev.gapless.core.ShopInstance;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Checks that each step of a proof follows from the shop's rules and the steps that it cites. */
public final class ProofChecker {
    static final int MAX_LIVE_STEPS = 1_000_000;
    static final int MAX_LIVE_LITERALS = 16_000_000;

    private final Lines lines;
    private final Model model;
    private final Bounds bounds;
    private final Variables variables;
    private final Map<Long, Clause> live = new HashMap<>();
    private long liveLiterals;
    private long steps;

    private ProofChecker(ShopInstance shop, BigDecimal unit, @Nullable BigDecimal bound, Lines lines) {
        this.lines = lines;
        bounds = new Bounds();
        model = new Model(shop, new Clock(shop, unit), bounds);
        variables = new Variables(model, new Terms(model, bound));
        bounds.settleRoot();
    }

    /**
     * What the proof shows about the shop.
     *
     * @param instanceHash computed by the caller from the shop, and compared with the proof's
     * @param text already decompressed
     * @throws BadProof if it does not show what it claims
     */
    public static Proven check(ShopInstance shop, String instanceHash, InputStream text) throws IOException {
        Lines lines = new Lines(text);
        try {
            return check(shop, instanceHash, lines);
        } catch (BadProof e) {
            throw new BadProof(lines.number(), String.valueOf(e.getMessage()));
        } catch (ArithmeticException e) {
            throw new BadProof(
                    lines.number(),
                    "the shop's numbers, counted in the proof's unit, exceed the checker's limit of 64 bits");
        } catch (EOFException | ZipException e) {
            throw new BadProof(lines.number(), "the compressed file is cut short or damaged");
        }
    }

    private static Proven check(ShopInstance shop, String instanceHash, Lines lines) throws IOException {
        BadProof.unless(firstWord(lines).equals("gapless-proof/1"), "expected \"gapless-proof/1\"");
        lines.end();
        BadProof.unless(firstWord(lines).equals("instance-hash"), "expected \"instance-hash\"");
        BadProof.unless(lines.word().equals(instanceHash), "the proof is of another instance, as its hash differs");
        lines.end();
        BadProof.unless(firstWord(lines).equals("unit"), "expected \"unit\"");
        BigDecimal unit = Lines.decimal(lines.word());
        BadProof.unless(unit.signum() > 0, "the unit must be more than 0");
        lines.end();
        String claim = firstWord(lines);
        BadProof.unless(claim.equals("bound") || claim.equals("infeasible"), "expected \"bound\" or \"infeasible\"");
        BigDecimal bound = claim.equals("bound") ? Lines.decimal(lines.word()) : null;
        lines.end();
        if (bound != null && bound.signum() <= 0) {
            if (lines.advance()) {
                BadProof.unless(
                        lines.word().equals("step") && !lines.hasWord() && !lines.advance(),
                        "a bound of 0 or less needs no steps, and may have only the empty one");
            }
            return new Proven(bound, 0);
        }
        return new Proven(bound, new ProofChecker(shop, unit, bound, lines).checkSteps());
    }

    private static String firstWord(Lines lines) throws IOException {
        BadProof.unless(lines.advance(), "the proof ends before its contradiction, the step without literals");
        return lines.word();
    }

    private long checkSteps() throws IOException {
        boolean contradiction = false;
        while (!contradiction) {
            String kind = firstWord(lines);
            switch (kind) {
                case "var" -> variables.declare(lines);
                case "step" -> contradiction = step().size() == 0;
                case "forget" -> forget();
                default ->
                    throw new BadProof("expected \"var\", \"step\" or \"forget\" but found " + Lines.quote(kind));
            }
        }
        BadProof.unless(!lines.advance(), "there is text after the step without literals");
        return steps;
    }

    private Clause step() {
        List<Clause.Literal> literals = new ArrayList<>();
        Set<Task> mentioned = new LinkedHashSet<>();
        Set<Clause> cited = new LinkedHashSet<>();
        while (lines.hasWord()) {
            String word = lines.word();
            if (word.equals(":")) {
                do {
                    cited.add(earlier(Lines.count(lines.word())));
                } while (lines.hasWord());
            } else {
                literals.add(variables.literal(word, mentioned));
            }
        }
        Clause clause = new Clause(literals);
        BadProof.unless(
                bounds.crossed() || follows(clause, cited, mentioned),
                "the step does not follow from the rules and the steps that it cites");
        if (clause.size() == 1) {
            clause.propagate(bounds);
            bounds.settleRoot();
        }
        live.put(lines.number(), clause);
        liveLiterals += clause.size();
        BadProof.limit(live.size(), MAX_LIVE_STEPS, "steps that are not forgotten");
        BadProof.limit(liveLiterals, MAX_LIVE_LITERALS, "literals in steps that are not forgotten");
        steps++;
        return clause;
    }

    private boolean follows(Clause clause, Set<Clause> cited, Set<Task> mentioned) {
        clause.deny(bounds);
        boolean follows = bounds.crossed() || (cited.isEmpty() && Arguments.refute(model, mentioned));
        if (!follows) {
            bounds.propagateWith(cited);
            follows = bounds.crossed() || Arguments.refute(model, mentioned);
        }
        bounds.backToRoot();
        return follows;
    }

    private void forget() {
        do {
            long line = Lines.count(lines.word());
            liveLiterals -= earlier(line).size();
            live.remove(line);
        } while (lines.hasWord());
    }

    private Clause earlier(long line) {
        Clause clause = live.get(line);
        if (clause == null) {
            throw new BadProof("line " + line + " is not an earlier step, or has been forgotten");
        }
        return clause;
    }
}
