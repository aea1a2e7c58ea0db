package dev.gapless.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final Table TABLE = new Table(
            "t",
            List.of("name", "gap %"),
            List.of(
                    List.of("=1+1", new BigDecimal("-0.50")),
                    List.of("[a]_\\input{x}&$,\"", new BigDecimal("1.2E-9")),
                    List.of("a\nb", "")));

    @Test
    void csvHasNoFormulaAndKeepsNegativeNumbers() {
        assertThat(TABLE.csv()).isEqualTo("name,gap %\n'=1+1,-0.50\n\"[a]_\\input{x}&$,\"\"\",1.2E-9\n\"a\nb\",\n");
    }

    @Test
    void latexHasNoCommandOfTheUsers() {
        assertThat(TABLE.latex().lines())
                .containsSubsequence(
                        "\\begin{tabular}{lr}",
                        "name & gap \\% \\\\",
                        "=1+1 & $-0.50$ \\\\",
                        "{[}a{]}\\_\\textbackslash{}input\\{x\\}\\&\\$,\\texttt{\\char34} & $1.2 \\cdot 10^{-9}$ \\\\",
                        "a b &  \\\\");
    }
}
