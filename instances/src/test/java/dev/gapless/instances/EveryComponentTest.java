package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopInstance.Job;
import dev.gapless.core.ShopInstance.Operation;
import dev.gapless.core.ShopInstance.Option;
import dev.gapless.core.ShopInstance.Route;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Feature;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A component that is added to a shop's records fails here until it is written, hashed and known as a feature. */
class EveryComponentTest {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final Map<String, BigDecimal> ROW = Map.of("red", TWO);
    private static final List<Plant.Span> DOWN = List.of(new Plant.Span(BigDecimal.ONE, TWO));
    private static final Operation STEP = new Operation(List.of(new Option("saw", TWO)));
    private static final Route ROUTE = new Route(List.of(STEP, STEP));
    private static final Job FIRST = new Job("first", TWO, BigDecimal.ONE, List.of(ROUTE)).withFamily("red");
    private static final Job JOB = FIRST.withName("second");
    private static final Plant CREW = Plant.NONE.withResources(Map.of("crew", 1));
    private static final ShopInstance SHOP = new ShopInstance("a", ShopObjective.MAKESPAN, List.of(FIRST, JOB));

    /** These constrain nothing by themselves: they count only through an objective, a table of setups or a use. */
    private static final Set<String> DESCRIPTIVE =
            Set.of("name", "due", "weight", "earlinessWeight", "family", "resources");

    @Test
    void ofAShop() throws ReflectiveOperationException {
        assertEachCounts(
                SHOP,
                Map.of(
                        "name",
                        "b",
                        "objective",
                        ShopObjective.LATE_WORK,
                        "jobs",
                        List.of(JOB.withRelease(TWO)),
                        "plant",
                        Plant.NONE.withFirstSetups(ROW)),
                shop -> shop);
    }

    @Test
    void ofAJob() throws ReflectiveOperationException {
        assertEachCounts(
                JOB,
                Map.of(
                        "name",
                        "other",
                        "due",
                        BigDecimal.TEN,
                        "weight",
                        TWO,
                        "routes",
                        List.of(ROUTE, ROUTE),
                        "release",
                        TWO,
                        "deadline",
                        TWO,
                        "after",
                        List.of("first"),
                        "family",
                        "blue",
                        "earlinessWeight",
                        TWO),
                job -> SHOP.withJobs(List.of(FIRST, job)));
    }

    @Test
    void ofAnOperation() throws ReflectiveOperationException {
        ShopInstance shop = SHOP.withPlant(CREW.withMachines(Map.of("saw", Plant.Machine.PLAIN.withDown(DOWN))));
        assertEachCounts(
                STEP,
                Map.of(
                        "options",
                        List.of(new Option("saw", TWO), new Option("mill", TWO)),
                        "family",
                        "blue",
                        "minWait",
                        TWO,
                        "maxWait",
                        TWO,
                        "fixedStart",
                        TWO,
                        "resumable",
                        true,
                        "uses",
                        Map.of("crew", 1)),
                step -> shop.withJobs(List.of(JOB.withRoutes(List.of(new Route(List.of(STEP, step)))))));
    }

    @Test
    void ofAPlant() throws ReflectiveOperationException {
        assertEachCounts(
                Plant.NONE,
                Map.of(
                        "machines", Map.of("saw", Plant.Machine.PLAIN.withDown(DOWN)),
                        "setups", Map.of("red", ROW),
                        "firstSetups", ROW,
                        "resources", CREW.resources()),
                SHOP::withPlant);
    }

    @Test
    void ofAMachine() throws ReflectiveOperationException {
        assertEachCounts(
                Plant.Machine.PLAIN,
                Map.of("down", DOWN, "setups", Map.of("red", ROW), "firstSetups", ROW),
                machine -> SHOP.withPlant(Plant.NONE.withMachines(Map.of("saw", machine))));
    }

    @Test
    void aRenamedShopKeepsTheRest() {
        assertThat(SHOP.withPlant(CREW).withName("b").withName("a")).isEqualTo(SHOP.withPlant(CREW));
    }

    private static <R extends Record> void assertEachCounts(
            R plain, Map<String, Object> others, Function<R, ShopInstance> inShop) throws ReflectiveOperationException {
        assertThat(plain.getClass().getRecordComponents())
                .extracting(RecordComponent::getName)
                .containsExactlyInAnyOrderElementsOf(others.keySet());
        ShopInstance before = inShop.apply(plain);
        for (String name : others.keySet()) {
            ShopInstance after = inShop.apply(with(plain, name, others.get(name)));
            assertThat(Reads.read("a.json", InstanceWriter.json(after)))
                    .as(name)
                    .isEqualTo(after)
                    .isNotEqualTo(before);
            assertThat(InstanceWriter.hash(after).equals(InstanceWriter.hash(before)))
                    .as(name)
                    .isEqualTo(plain instanceof ShopInstance && name.equals("name"));
            assertThat(Feature.of(after).equals(Feature.of(before))).as(name).isEqualTo(DESCRIPTIVE.contains(name));
        }
    }

    @SuppressWarnings("unchecked") // A record's class is final, so it is R.
    private static <R extends Record> R with(R plain, String name, Object value) throws ReflectiveOperationException {
        RecordComponent[] components = plain.getClass().getRecordComponents();
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = components[i].getName().equals(name)
                    ? value
                    : components[i].getAccessor().invoke(plain);
        }
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        return (R) plain.getClass().getDeclaredConstructor(types).newInstance(values);
    }
}
