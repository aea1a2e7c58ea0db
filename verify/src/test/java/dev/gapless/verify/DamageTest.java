package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Instance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Damages valid schedules of random instances, one rule at a time. */
class DamageTest {
    private static final BigDecimal FAR = BigDecimal.valueOf(1000);

    private final Set<Rule> tried = EnumSet.noneOf(Rule.class);

    @Test
    void rejectsEveryDamageForItsRuleAndNoValidSchedule() {
        for (ProblemKind kind : ProblemKind.values()) {
            for (long seed = 0; seed < 60; seed++) {
                Instance instance = SmallInstances.draw(kind, seed);
                List<Entry> valid =
                        new ArrayList<>(Enumerator.optimum(instance).schedule().entries());
                Collections.shuffle(valid, new Random(seed));
                assertThat(rules(instance, valid)).isEmpty();
                assertThat(rules(
                                instance,
                                valid.stream()
                                        .map(entry -> moved(entry, entry.start().add(FAR)))
                                        .toList()))
                        .isEqualTo(kind == ProblemKind.PARALLEL_ET ? Set.of(Rule.IDLE) : Set.of());
                for (Entry entry : valid) {
                    damages(instance, valid, entry).forEach((rule, replacement) -> {
                        List<Entry> damaged = new ArrayList<>(valid);
                        damaged.remove(entry);
                        damaged.addAll(replacement);
                        assertThat(rules(instance, damaged))
                                .as("%s in %s", replacement, instance)
                                .contains(rule);
                        tried.add(rule);
                    });
                }
            }
        }
        // Only orders can deadlock, and the general shop's rules are damaged in their own test.
        Set<Rule> expected = EnumSet.complementOf(EnumSet.of(Rule.DEADLOCK));
        expected.removeAll(GeneralEnumerationTest.GENERAL_RULES);
        assertThat(tried).isEqualTo(expected);
    }

    /** What to put in the entry's place to break each rule. */
    private static Map<Rule, List<Entry>> damages(Instance instance, List<Entry> valid, Entry entry) {
        Map<Rule, List<Entry>> damages = new EnumMap<>(Rule.class);
        damages.put(
                Rule.UNKNOWN_JOB, List.of(renamed(entry, "nobody", entry.route(), entry.operation(), entry.machine())));
        damages.put(Rule.WRONG_MACHINE, List.of(renamed(entry, entry.job(), entry.route(), entry.operation(), "M99")));
        damages.put(Rule.NEGATIVE_START, List.of(moved(entry, BigDecimal.ONE.negate())));
        damages.put(
                Rule.WRONG_DURATION,
                List.of(new Entry(
                        entry.job(),
                        entry.route(),
                        entry.operation(),
                        entry.machine(),
                        entry.start(),
                        entry.end().add(BigDecimal.ONE))));
        for (Entry other : valid) {
            if (!other.equals(entry)
                    && other.machine().equals(entry.machine())
                    && Audit.length(other).multiply(Audit.length(entry)).signum() > 0) {
                damages.put(Rule.OVERLAP, List.of(moved(entry, other.start())));
            }
            if (other.job().equals(entry.job()) && other.operation() > entry.operation()) {
                damages.put(Rule.PRECEDENCE, List.of(moved(entry, FAR)));
            }
        }
        if (instance instanceof PreemptiveInstance) {
            damages.put(Rule.FRACTIONAL_TIME, List.of(moved(entry, new BigDecimal("1000.5"))));
            return damages;
        }
        damages.put(Rule.MISSING, List.of());
        damages.put(Rule.DUPLICATE, List.of(entry, moved(entry, FAR)));
        if (instance instanceof ShopInstance shop) {
            damages.put(
                    Rule.UNKNOWN_ROUTE, List.of(renamed(entry, entry.job(), 99, entry.operation(), entry.machine())));
            damages.put(
                    Rule.UNKNOWN_OPERATION, List.of(renamed(entry, entry.job(), entry.route(), 99, entry.machine())));
            if (shop.jobs().stream()
                    .anyMatch(job ->
                            job.name().equals(entry.job()) && job.routes().size() > 1)) {
                damages.put(
                        Rule.MIXED_ROUTES,
                        List.of(entry, renamed(entry, entry.job(), entry.route() == 1 ? 2 : 1, 1, entry.machine())));
            }
        } else {
            damages.put(Rule.IDLE, List.of(moved(entry, FAR)));
        }
        return damages;
    }

    private static Set<Rule> rules(Instance instance, List<Entry> entries) {
        return Verifier.check(instance, new Schedule(entries)).violations().stream()
                .map(Violation::rule)
                .collect(Collectors.toSet());
    }

    private static Entry moved(Entry entry, BigDecimal start) {
        return new Entry(
                entry.job(), entry.route(), entry.operation(), entry.machine(), start, start.add(Audit.length(entry)));
    }

    private static Entry renamed(Entry entry, String job, int route, int operation, String machine) {
        return new Entry(job, route, operation, machine, entry.start(), entry.end());
    }
}
