package dev.gapless.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "core",
            "instances",
            "verify",
            "heuristics",
            "exact",
            "models",
            "toolkit",
            "api",
            "studies",
            "report",
            "cli",
            "testing",
            "benchmarks");

    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.gapless");

    @ParameterizedTest
    @CsvSource({
        "core, core",
        "instances, core",
        "verify, core",
        "heuristics, core",
        "models, core",
        "exact, core",
        "api, core instances verify models toolkit",
        "toolkit, core instances verify heuristics exact models",
        "studies, core instances verify toolkit",
        "report, core studies",
        "cli, core instances verify toolkit studies report"
    })
    void moduleUsesOnlyThoseAllowed(String module, String allowed) {
        String[] forbidden = MODULES.stream()
                .filter(other ->
                        !other.equals(module) && !List.of(allowed.split(" ")).contains(other))
                .map(other -> "dev.gapless." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.gapless." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(PRODUCT);
    }

    @Test
    void verifierSharesNoEvaluationCodeWithSolvers() {
        noClasses()
                .that()
                .resideInAPackage("dev.gapless.verify..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "dev.gapless.core.problem..", "dev.gapless.core.method..", "dev.gapless.core.search..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(Feature.class, Support.class))))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineAndWorkersPrintOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.gapless.cli..")
                .and()
                .haveSimpleNameNotEndingWith("Worker")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }

    @Test
    void onlyModelsTouchOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.gapless.models..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }
}
