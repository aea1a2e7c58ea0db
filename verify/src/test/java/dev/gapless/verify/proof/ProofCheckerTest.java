package dev.gapless.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProofCheckerTest {
    private static final String HEAD = "gapless-proof/1\ninstance-hash h\nunit 1\n";
    /** Its optimum is 9. */
    private static final ShopInstance FLOW = shop(job("a", on("M", 3), on("N", 3)), job("b", on("M", 3), on("N", 3)));

    private static final String ORDER = "var 1 before \"a\" 1 1 \"\\u0062\" 1 1 \"M\"\n";
    private static final String STARTS = "var 1 start \"a\" 1 1\nvar 2 start \"b\" 1 1\nvar 3 start \"c\" 1 1\n";

    @Test
    void acceptsProofsThatHold() throws IOException {
        assertThat(check(FLOW, HEAD + "bound 9\nstep\n")).isEqualTo(new Proven(BigDecimal.valueOf(9), 1));
        assertThat(check(FLOW, HEAD + "bound 9\n" + ORDER + "step 1>=1 1>=5\nforget 6\nstep")
                        .steps())
                .isEqualTo(2);
        assertThat(check(FLOW, HEAD + "bound 0\n").bound()).isZero();
        assertThat(check(shop(job("a", on("M", 3)).withDeadline(BigDecimal.valueOf(2))), HEAD + "infeasible\nstep\n")
                        .bound())
                .isNull();
    }

    @Test
    void refusesWrongProofsAtTheirLine() {
        String head = HEAD + "bound 10\n" + ORDER;
        refused(FLOW, "gapless-proof/2\n", 1, "gapless-proof/1");
        refused(FLOW, HEAD.replace(" h", " g"), 2, "another instance");
        refused(FLOW, HEAD.replace("unit 1", "unit 2") + "bound 9\nstep\n", 4, "does not divide 3");
        refused(FLOW, HEAD + "infeasible\nstep\n", 5, "does not follow");
        refused(FLOW, HEAD + "bound 9.001\nstep\n", 5, "does not follow");
        refused(FLOW, HEAD + "bound 9\nstep\nstep\n", 6, "text after");
        refused(FLOW, head, 6, "ends before");
        refused(FLOW, head + "step 1>=1\n", 6, "does not follow");
        refused(FLOW, head + "step 2>=1\n", 6, "no variable 2");
        refused(FLOW, head + "step 1>1\n", 6, "expected a literal");
        refused(FLOW, head + "step 1>=0 : 6\n", 6, "not an earlier step");
        refused(FLOW, head + "step 1>=0\nforget 6\nstep : 6\n", 8, "forgotten");
        refused(FLOW, head + "var 3 makespan\n", 6, "number 2");
        refused(FLOW, head + "var 2 start \"z\" 1 1\n", 6, "no job");
        refused(FLOW, head + "var 2 tardy \"a\"\n", 6, "no variable");
        assertThatThrownBy(() -> ProofChecker.check(FLOW, "h", new ByteArrayInputStream(new byte[] {-1})))
                .isInstanceOf(BadProof.class)
                .hasMessageContaining("UTF-8");
    }

    @Test
    void findsThatNoOperationCanBeLast() throws IOException {
        ShopInstance shop =
                shop(job("a", on("M", 2)), job("b", on("M", 2)), job("c", on("M", 2)), job("d", on("N", 50)));
        String head = HEAD + "infeasible\n" + STARTS;
        refused(shop, head + "step 1>=4 2>=4 3>=4\n", 9, "ends before");
        refused(shop, head + "step 1>=4 2>=4 3>=5\n", 8, "does not follow");
        refused(shop, head + "step 1>=5 2>=5 3>=4 3<=0 1<=0 2<=0\n", 9, "ends before");
        refused(shop, head + "step 1>=5 2>=5 3>=4 3<=0 1<=0\n", 8, "does not follow");
    }

    @Test
    void findsAnOverloadedResource() {
        Map<String, Integer> one = Map.of("crew", 1);
        ShopInstance shop = new ShopInstance(
                "s",
                ShopObjective.MAKESPAN,
                List.of(
                        job("a", on("A", 2).withUses(one)),
                        job("b", on("B", 2).withUses(one)),
                        job("c", on("C", 2).withUses(one))),
                Plant.NONE.withResources(Map.of("crew", 2)));
        String head = HEAD + "infeasible\n" + STARTS;
        refused(shop, head + "step 1>=2 2>=2 3>=2\n", 9, "ends before");
        refused(shop, head + "step 1>=2 2>=2 3>=3\n", 8, "does not follow");
    }

    @Test
    void seesACycleWithoutCreeping() {
        ShopInstance shop = shop(
                job("a", on("M", 1), on("N", 1)),
                job("b", on("N", 1), on("M", 1)),
                job("c", on("P", 1_000_000_000_000L)));
        refused(
                shop,
                HEAD + "infeasible\nvar 1 before \"b\" 1 2 \"a\" 1 1 \"M\"\n"
                        + "var 2 before \"a\" 1 2 \"b\" 1 1 \"N\"\nstep 1<=0 2<=0\n",
                8,
                "ends before");
    }

    @Test
    void namesTheLimitThatIsExceeded() throws IOException {
        refused(FLOW, "x".repeat(Lines.MAX_BYTES + 1), 1, "bytes in a line");
        refused(FLOW, HEAD + "bound " + "9".repeat(65), 4, "characters in a number");
        refused(FLOW, HEAD.replace("unit 1", "unit 0." + "0".repeat(17) + "1") + "bound 9\n", 4, "limit");
        refused(
                FLOW,
                HEAD + "bound 10\n" + ORDER + "step 1>=0\n".repeat(ProofChecker.MAX_LIVE_STEPS + 1),
                ProofChecker.MAX_LIVE_STEPS + 6,
                "not forgotten");
        ShopInstance crowded = shop(
                IntStream.range(0, 800).mapToObj(j -> job("j" + j, on("M", 1))).toArray(ShopInstance.Job[]::new));
        refused(crowded, HEAD + "bound 1\nstep\n", 4, "pairs of operations");
        assertThat(check(crowded, HEAD + "bound 0\nstep\n").bound()).isZero();
        assertThatThrownBy(() -> new Bounds().spend(Bounds.MAX_WORK + 1)).hasMessageContaining("work in a step");
    }

    private static void refused(ShopInstance shop, String text, long line, String message) {
        assertThatThrownBy(() -> check(shop, text))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        BadProof.class, bad -> assertThat(bad.line()).isEqualTo(line));
    }

    static Proven check(ShopInstance shop, String text) throws IOException {
        return ProofChecker.check(shop, "h", stream(text));
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static ShopInstance shop(ShopInstance.Job... jobs) {
        return new ShopInstance("s", ShopObjective.MAKESPAN, List.of(jobs));
    }

    private static ShopInstance.Job job(String name, ShopInstance.Operation... operations) {
        return new ShopInstance.Job(name, null, BigDecimal.ONE, List.of(new ShopInstance.Route(List.of(operations))));
    }

    private static ShopInstance.Operation on(String machine, long duration) {
        return new ShopInstance.Operation(List.of(new ShopInstance.Option(machine, BigDecimal.valueOf(duration))));
    }
}
