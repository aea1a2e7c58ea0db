package dev.gapless.benchmarks;

import dev.gapless.core.InternalFault;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How many optima come with a proof that checks, and what writing and checking cost on the slowest. */
record ProofCheckTable(Launcher launcher, Path scratch, double seconds) {
    private static final String HEAP = "1g";
    private static final int SLOWEST = 10;

    /** Results give their seconds to three decimals. */
    private static final double SHORTEST = 0.001;

    private record Run(Case shop, boolean checked, double solving, double checking, long bytes) {}

    static Section section(Cases cases, Launcher launcher, Path examples, double seconds) {
        ProofCheckTable table = new ProofCheckTable(launcher, cases.scratch(), seconds);
        return new Section(
                        "Set",
                        "Checked proofs",
                        "Slowest ten: solve with ÷ without proof",
                        "Slowest ten: check ÷ solve",
                        "Largest proof")
                .add("proofs", () -> table.rows("proofs", classic(cases, examples)))
                .add("proofs-awkward", () -> table.rows("proofs-awkward", cases.general("awkward.*")));
    }

    private static List<Case> classic(Cases cases, Path examples) {
        return Stream.of(
                        cases.makespan("ft06|ft10|la[01].|la2[02-5]|abz[56]|orb..|mk0[1348]").stream(),
                        GeneralProofTable.withDueDates(cases.makespan("la0[1-5]"), "late-work").stream(),
                        Stream.of("multi-route-s8.json", "multi-route-l6.json")
                                .map(name -> new Case(examples.resolve(name), List.of(), null)))
                .flatMap(part -> part)
                .toList();
    }

    private List<String> rows(String set, List<Case> shops) {
        List<Run> runs = shops.stream().map(this::run).toList();
        List<Run> checked = runs.stream().filter(Run::checked).toList();
        List<Run> slowest = checked.stream()
                .sorted(Comparator.comparingDouble(Run::solving).reversed())
                .limit(SLOWEST)
                .toList();
        return List.of(String.format(
                Locale.ROOT,
                "| %s | %d of %d | %s | %s | %.2f MB |",
                set,
                checked.size(),
                runs.size(),
                geometricMean(slowest.stream().mapToDouble(run -> run.solving() / withoutProof(run.shop()))),
                geometricMean(slowest.stream().mapToDouble(run -> run.checking() / run.solving())),
                (double) runs.stream().mapToLong(Run::bytes).max().orElse(0) / 1e6));
    }

    private double withoutProof(Case shop) {
        return Math.max(SHORTEST, launcher.solve(shop, Race.AUTO, seconds, HEAP).seconds());
    }

    private Run run(Case shop) {
        String name =
                String.join(" ", shop.name(), String.join(" ", shop.options())).strip();
        try {
            Run run = solveAndCheck(shop);
            launcher.log()
                    .printf(
                            Locale.ROOT,
                            "%s: %s, solve %.2f s, check %.2f s, %d bytes%n",
                            name,
                            run.checked() ? "checked" : "not proven",
                            run.solving(),
                            run.checking(),
                            run.bytes());
            return run;
        } catch (InternalFault failure) {
            launcher.log().printf("%s: failed with %s%n", name, failure.getMessage());
            return new Run(shop, false, 0, 0, 0);
        }
    }

    private Run solveAndCheck(Case shop) {
        File proof = scratch.resolve("latest.proof.gz").toFile();
        String result = scratch.resolve("latest.result").toString();
        String solved = launcher.run(
                "solve --json --threads " + launcher.threads() + " --time-limit " + seconds,
                shop,
                List.of("--proof", proof.toString(), "--out", result),
                HEAP);
        double solving = Math.max(
                SHORTEST,
                Objects.requireNonNull(Launcher.number(solved, "seconds")).doubleValue());
        BigDecimal objective = Launcher.number(solved, "objective");
        if (objective == null && !solved.contains("\"status\": \"infeasible\"")) {
            return new Run(shop, false, solving, 0, 0);
        }
        long began = System.nanoTime();
        String verdict = launcher.run("verify --json", shop, List.of(result, "--proof", proof.toString()), HEAP);
        double checking = (double) (System.nanoTime() - began) / 1e9;
        BigDecimal certified = Launcher.number(verdict, "certified-bound");
        boolean checked = objective == null
                ? verdict.contains("\"infeasible\": true")
                : new Measurement(objective, certified, solving).proven();
        return new Run(shop, checked, solving, checking, proof.length());
    }

    private static String geometricMean(DoubleStream ratios) {
        return ratios.map(Math::log).average().stream()
                .mapToObj(mean -> String.format(Locale.ROOT, "%.2f", Math.exp(mean)))
                .findAny()
                .orElse("none");
    }
}
