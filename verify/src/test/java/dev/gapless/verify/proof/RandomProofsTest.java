package dev.gapless.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.verify.Enumerator;
import dev.gapless.verify.Grid;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Proofs by random branching, on shops whose optimum is enumerated. */
class RandomProofsTest {
    @Test
    void provesTrueClaimsAndNoFalseOne() throws IOException {
        int proven = 0;
        for (long seed = 0; seed < 60; seed++) {
            ShopInstance shop = seed % 4 == 0 ? SmallInstances.shop(seed) : SmallInstances.general(seed);
            if (seed % 5 == 0) {
                shop = (ShopInstance) MixedMagnitudes.of(shop, seed);
            }
            BigDecimal optimum = Enumerator.optimumIfAny(shop)
                    .map(Enumerator.Optimum::objective)
                    .orElse(null);
            if (optimum != null) {
                for (BigDecimal claim : Arrays.asList(optimum.add(new BigDecimal("1e-10")), null)) {
                    assertThat(new Search(shop, claim, seed).refute(List.of()))
                            .as("%s of %s", claim, shop)
                            .isNegative();
                }
            }
            if (optimum == null || optimum.signum() > 0) {
                Search search = new Search(shop, optimum, seed);
                long outcome = search.refute(List.of());
                if (outcome > 0) {
                    proven++;
                    assertThat(ProofCheckerTest.check(shop, String.join("\n", search.text))
                                    .bound())
                            .isEqualTo(optimum);
                } else if (shop.plant().resources().isEmpty()) {
                    assertThat(outcome)
                            .as("the rules allow less than %s in %s", optimum, shop)
                            .isEqualTo(Search.GAVE_UP);
                }
            }
        }
        assertThat(proven).isGreaterThan(24);
    }

    /** Branches on every variable of the table, and writes down each step that the checker's parts accept. */
    private static final class Search {
        static final long GAVE_UP = -1;
        static final long SATISFIED = -2;

        final List<String> text = new ArrayList<>();
        private final Bounds bounds = new Bounds();
        private final List<Integer> views = new ArrayList<>();
        private final List<BigDecimal> units = new ArrayList<>();
        private final Model model;
        private final Variables variables;
        private final Random random;
        private int nodes;

        Search(ShopInstance shop, @Nullable BigDecimal claim, long seed) throws IOException {
            random = new Random(seed);
            BigDecimal unit = Grid.of(shop).time(1);
            text.addAll(List.of(
                    "gapless-proof/1",
                    "instance-hash h",
                    "unit " + unit.toPlainString(),
                    claim == null ? "infeasible" : "bound " + claim.toPlainString()));
            model = new Model(shop, new Clock(shop, unit), bounds);
            variables = new Variables(model, new Terms(model, claim));
            bounds.settleRoot();
            declareAll(shop, unit);
        }

        private void declareAll(ShopInstance shop, BigDecimal unit) throws IOException {
            List<String> jobs = new ArrayList<>();
            List<String> routes = new ArrayList<>();
            List<String> tasks = new ArrayList<>();
            List<String> modes = new ArrayList<>();
            List<String> pairs = new ArrayList<>();
            for (ShopInstance.Job job : shop.jobs()) {
                jobs.add(" \"" + job.name() + "\"");
                for (int r = 0; r < job.routes().size(); r++) {
                    routes.add(jobs.get(jobs.size() - 1) + " " + (r + 1));
                    List<ShopInstance.Operation> operations =
                            job.routes().get(r).operations();
                    for (int k = 0; k < operations.size(); k++) {
                        String task = routes.get(routes.size() - 1) + " " + (k + 1);
                        tasks.add(task);
                        operations
                                .get(k)
                                .options()
                                .forEach(option -> modes.add(task + " \"" + option.machine() + "\""));
                    }
                }
            }
            for (String a : modes) {
                int cut = a.lastIndexOf(" \"");
                modes.stream()
                        .filter(b -> b.endsWith(a.substring(cut)))
                        .forEach(b -> pairs.add(a.substring(0, cut) + b));
            }
            BigDecimal one = BigDecimal.ONE;
            declare("route", routes, one);
            declare("timely holds", tasks, one);
            declare("on", modes, one);
            declare("before next", pairs, one);
            declare("first", modes, one);
            declare(
                    "clear",
                    tasks.stream().flatMap(a -> tasks.stream().map(b -> a + b)).toList(),
                    one);
            declare("tardy", jobs, one);
            declare("start end work late", tasks, unit);
            declare("up setup", modes, unit);
            declare("done tardiness earliness", jobs, unit);
            declare("makespan max-workload max-tardiness", List.of(""), unit);
        }

        private void declare(String kinds, List<String> owners, BigDecimal unit) throws IOException {
            for (String kind : kinds.split(" ", -1)) {
                for (String owner : owners) {
                    String line = (views.size() + 1) + " " + kind + owner;
                    Lines lines = new Lines(ProofCheckerTest.stream(line));
                    lines.advance();
                    try {
                        variables.declare(lines);
                    } catch (BadProof absent) {
                        continue;
                    }
                    text.add("var " + line);
                    views.add(variables
                            .literal((views.size() + 1) + ">=0", new LinkedHashSet<>())
                            .view());
                    units.add(unit);
                }
            }
        }

        /** The line of a step with these literals, or else why there is none. */
        long refute(List<String> words) {
            if (++nodes > 300) {
                return GAVE_UP;
            }
            List<String> branches = bounds.crossed() ? List.of() : branches(words);
            if (branches == null) {
                return SATISFIED;
            }
            List<String> step = new ArrayList<>(List.of("step"));
            step.addAll(words);
            if (!branches.isEmpty()) {
                step.add(":");
            }
            for (String branch : branches) {
                long line =
                        refute(Stream.concat(words.stream(), Stream.of(branch)).toList());
                if (line < 0) {
                    return line;
                }
                step.add(Long.toString(line));
            }
            text.add(String.join(" ", step));
            if (words.size() == 1) {
                new Clause(List.of(variables.literal(words.get(0), new LinkedHashSet<>()))).propagate(bounds);
                bounds.settleRoot();
            }
            return text.size();
        }

        /** Two opposite literals, or none if the step holds, or null if every variable is fixed. */
        private @Nullable List<String> branches(List<String> words) {
            Set<Task> mentioned = new LinkedHashSet<>();
            new Clause(words.stream()
                            .map(word -> variables.literal(word, mentioned))
                            .toList())
                    .deny(bounds);
            bounds.propagateWith(List.of());
            List<String> branches = List.of();
            if (!bounds.crossed() && !Arguments.refute(model, mentioned)) {
                int[] open = IntStream.range(0, views.size())
                        .filter(i -> bounds.least(views.get(i)) < bounds.most(views.get(i)))
                        .limit(3)
                        .toArray();
                branches = open.length == 0 ? null : split(open[random.nextInt(open.length)]);
            }
            bounds.backToRoot();
            return branches;
        }

        private List<String> split(int index) {
            long middle = (bounds.least(views.get(index)) + bounds.most(views.get(index))) / 2;
            BigDecimal value = units.get(index).multiply(BigDecimal.valueOf(middle));
            return List.of(
                    (index + 1) + ">=" + value.add(units.get(index)).toPlainString(),
                    (index + 1) + "<=" + value.toPlainString());
        }
    }
}
