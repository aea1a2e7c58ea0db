package dev.gapless.report.chart;

import dev.gapless.core.Instance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a valid schedule of a general shop implies but does not list: its setups, pauses and use of resources. */
public final class ShopTimeline {
    private static final Set<Feature> PLAIN =
            EnumSet.of(Feature.ROUTES, Feature.MACHINE_CHOICE, Feature.LATE_WORK, Feature.WORKLOADS);

    final ShopInstance shop;
    private final Map<String, ShopInstance.Job> jobs = new HashMap<>();
    private final Map<String, Downtime> downtime = new HashMap<>();
    private final Map<Schedule.Entry, Setup> setups = new HashMap<>();
    /** Resource → moment → the change in the amount held. */
    private final Map<String, NavigableMap<BigDecimal, Long>> changes = new HashMap<>();

    /**
     * A setup that takes time. It may lie anywhere between its two operations, and is shown as late as it can be.
     *
     * @param from null before a machine's first operation
     * @param stretches several where downtime interrupts it
     */
    public record Setup(@Nullable String from, String to, List<Stretch> stretches) {}

    /** So much of a resource is held throughout a stretch. */
    record Use(Stretch stretch, long amount) {}

    private ShopTimeline(ShopInstance shop, Schedule schedule) {
        this.shop = shop;
        shop.jobs().forEach(job -> jobs.put(job.name(), job));
        Map<String, Schedule.Entry> previous = new HashMap<>();
        // An operation of duration 0 takes no machine, setup or resource.
        for (Schedule.Entry entry : schedule.entries().stream()
                .filter(each -> each.end().compareTo(each.start()) > 0)
                .sorted(Comparator.comparing(Schedule.Entry::start))
                .toList()) {
            addSetup(previous.put(entry.machine(), entry), entry);
            operation(entry).uses().forEach((resource, amount) -> {
                Map<BigDecimal, Long> change = changes.computeIfAbsent(resource, name -> new TreeMap<>());
                change.merge(entry.start(), (long) amount, Long::sum);
                change.merge(entry.end(), (long) -amount, Long::sum);
            });
        }
    }

    /** Empty for other problems, and for shops with nothing beyond routes, machine choice, late work and workloads. */
    public static Optional<ShopTimeline> of(Instance instance, Schedule schedule) {
        return instance instanceof ShopInstance shop && !PLAIN.containsAll(Feature.of(shop))
                ? Optional.of(new ShopTimeline(shop, schedule))
                : Optional.empty();
    }

    /** A machine's downtime that begins before a moment, with overlapping spans joined. */
    public List<Stretch> down(String machine, BigDecimal before) {
        return downtime(machine).meeting(BigDecimal.ZERO, before);
    }

    public List<Stretch> pauses(Schedule.Entry entry) {
        return downtime(entry.machine()).meeting(entry.start(), entry.end());
    }

    public Optional<Setup> setupBefore(Schedule.Entry entry) {
        return Optional.ofNullable(setups.get(entry));
    }

    /** When an operation is worked on, from a moment after its start on. */
    List<Stretch> work(Schedule.Entry entry, BigDecimal from) {
        return downtime(entry.machine()).up(from, entry.end());
    }

    /** The stretches in which some of a resource is held. */
    List<Use> uses(String resource) {
        List<Use> uses = new ArrayList<>();
        BigDecimal since = BigDecimal.ZERO;
        long held = 0;
        for (Map.Entry<BigDecimal, Long> change :
                changes.getOrDefault(resource, new TreeMap<>()).entrySet()) {
            if (change.getValue() != 0) {
                if (held > 0) {
                    uses.add(new Use(new Stretch(since, change.getKey()), held));
                }
                since = change.getKey();
                held += change.getValue();
            }
        }
        return uses;
    }

    ShopInstance.Job job(String name) {
        return Objects.requireNonNull(jobs.get(name));
    }

    ShopInstance.Operation operation(Schedule.Entry entry) {
        return job(entry.job()).routes().get(entry.route() - 1).operations().get(entry.operation() - 1);
    }

    @Nullable
    String family(Schedule.Entry entry) {
        return job(entry.job()).familyOf(operation(entry));
    }

    private void addSetup(Schedule.@Nullable Entry previous, Schedule.Entry entry) {
        String to = family(entry);
        String from = previous == null ? null : family(previous);
        if (to == null || !shop.plant().hasSetups(entry.machine())) {
            return;
        }
        Map<String, BigDecimal> times = from == null
                ? shop.plant().firstSetupsOn(entry.machine())
                : shop.plant().setupsOn(entry.machine()).getOrDefault(from, Map.of());
        BigDecimal time = times.getOrDefault(to, BigDecimal.ZERO);
        if (time.signum() > 0) {
            BigDecimal free = previous == null ? BigDecimal.ZERO : previous.end();
            setups.put(entry, new Setup(from, to, downtime(entry.machine()).lastUp(free, entry.start(), time)));
        }
    }

    private Downtime downtime(String machine) {
        return downtime.computeIfAbsent(
                machine, name -> new Downtime(shop.plant().machine(name).down()));
    }
}
