package dev.gapless.models.mip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.protobuf.TextFormat;
import dev.gapless.core.Instance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.models.NativeSolvers;
import dev.gapless.models.shop.DisjunctiveMip;
import dev.gapless.testing.Needs;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.Enumerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other programs must read our files to the enumerated optimum, in the user's unit. */
class ExportTest {
    private static final MipMethod<Shop, ShopSolution> DISJUNCTIVE = new MipMethod<>(new DisjunctiveMip());

    @ParameterizedTest
    @CsvSource({"glpsol,lp", "glpsol,mps", "cbc,lp", "cbc,mps"})
    void keepsEveryDigitAboveAMillion(String program, String format, @TempDir Path folder) throws Exception {
        for (Instance instance : List.of(
                Cases.shop(1, 3, 9_000_000),
                Cases.shop(2, 3, 9_000_000, ShopObjective.LATE_WORK, BigDecimal.ONE),
                Cases.shop(3, 3, 20, ShopObjective.LATE_WORK, new BigDecimal("1234567.125")))) {
            assertThat(text(DISJUNCTIVE, instance, format)).containsPattern("[1-9]\\d{6}");
            assertReadToOptimum(DISJUNCTIVE, instance, program, folder.resolve("model." + format));
        }
    }

    @ParameterizedTest
    @CsvSource({"glpsol,lp", "glpsol,mps", "cbc,lp", "cbc,mps"})
    void writesEveryFormulation(String program, String format, @TempDir Path folder) throws Exception {
        for (MipFormulation<?, ?> formulation : FormulationsTest.formulations().toList()) {
            MipMethod<?, ?> method = new MipMethod<>(formulation);
            for (Instance instance : FormulationsTest.smallInstances(method, 5)) {
                assertReadToOptimum(method, instance, program, folder.resolve("model." + format));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"glpsol,lp", "cbc,mps"})
    void writesGeneralShops(String program, String format, @TempDir Path folder) throws Exception {
        for (MipFormulation<Shop, ShopSolution> formulation :
                GeneralMipTest.formulations().toList()) {
            for (Shop shop : GeneralMipTest.shops(formulation, 0, 8)) {
                if (Enumerator.optimumIfAny(shop.instance()).isPresent()) {
                    assertReadToOptimum(
                            new MipMethod<>(formulation), shop.instance(), program, folder.resolve("model." + format));
                }
            }
        }
    }

    @Test
    void writesProtocolBufferTextThatCpSatSolves() throws IOException {
        Instance instance = Cases.shop(3, 3, 20, ShopObjective.LATE_WORK, new BigDecimal("0.25"));
        NativeSolvers.load();
        CpModel model = new CpModel();
        TextFormat.merge(text(DISJUNCTIVE, instance, "pbtxt"), model.getBuilder());
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
        assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);
        assertThat(solver.objectiveValue())
                .isEqualTo(Enumerator.optimum(instance).objective().doubleValue());
    }

    private static void assertReadToOptimum(MipMethod<?, ?> method, Instance instance, String program, Path file)
            throws IOException, InterruptedException {
        boolean lp = file.toString().endsWith(".lp");
        Files.writeString(file, text(method, instance, lp ? "lp" : "mps"));
        Path solution = file.resolveSibling("solution.txt");
        Path log = file.resolveSibling("log.txt");
        Files.writeString(solution, "");
        String path = Needs.program(program).toString();
        List<String> command = program.equals("cbc")
                ? List.of(path, file.toString(), "solve", "solution", solution.toString())
                : List.of(path, lp ? "--lp" : "--freemps", file.toString(), "--write", solution.toString());
        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        Matcher optimum = Pattern.compile("(?:Optimal - objective value|s mip \\d+ \\d+ o|s bas \\d+ \\d+ f f) +(\\S+)")
                .matcher(Files.readString(solution));
        assertThat(optimum.find())
                .as("%s on %s", Files.readString(log), instance)
                .isTrue();
        assertThat(new BigDecimal(optimum.group(1)).setScale(6, RoundingMode.HALF_EVEN))
                .as("%s on %s", method.info().name(), instance)
                .isEqualByComparingTo(Enumerator.optimum(instance).objective());
    }

    private static <P extends Problem<S>, S> String text(MipMethod<P, S> method, Instance instance, String format)
            throws IOException {
        assertThat(Oracle.applies(method, instance)).isTrue();
        StringWriter out = new StringWriter();
        method.export(method.problemType().cast(Problem.of(instance)), Settings.of(1, 1), format, out);
        return out.toString();
    }
}
