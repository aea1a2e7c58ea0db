package dev.gapless.models.mip;

import dev.gapless.core.problem.Unit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Writes a model in the CPLEX LP format, with every digit. OR-Tools' own writer keeps six. */
final class LpWriter {
    /** A column fixed at 1 that carries the objective's constant, since readers disagree on any other way. */
    static final String CONSTANT = "constant_term";

    private static final int TERMS_PER_LINE = 6;

    private LpWriter() {}

    static void write(MipModel model, Unit costUnit, Writer out) throws IOException {
        out.write("Minimize\n cost:");
        writeTerms(model, model.objective(), costUnit, out);
        out.write(term(costUnit.amount(model.objective().constant), CONSTANT));
        writeUnused(model, out);
        out.write("\nSubject To\n");
        for (int row = 0; row < model.rows().size(); row++) {
            writeRow(model, row, out);
        }
        // A row rather than a bound, because a file needs at least one.
        out.write(" constant_row: " + CONSTANT + " = 1\nBounds\n");
        for (Variable variable : model.variables()) {
            out.write(" " + variable.lower + " <= " + variable.name + " <= " + variable.upper + "\n");
        }
        List<Variable> integers =
                model.variables().stream().filter(variable -> variable.integer).toList();
        out.write(integers.isEmpty() ? "" : "Generals\n");
        for (Variable variable : integers) {
            out.write(" " + variable.name + "\n");
        }
        out.write("End\n");
    }

    private static void writeRow(MipModel model, int index, Writer out) throws IOException {
        Relation row = model.rows().get(index);
        out.write(" " + model.rowName(index) + ":");
        writeTerms(model, row.left, Unit.ONE, out);
        out.write(row.left.size() == 0 ? term(BigDecimal.ZERO, CONSTANT) : "");
        out.write(
                switch (row.sense) {
                    case AT_MOST -> " <= ";
                    case AT_LEAST -> " >= ";
                    case EQUAL -> " = ";
                });
        out.write(row.right + "\n");
    }

    /** A column exists for a reader only once it has appeared in the objective or a row. */
    private static void writeUnused(MipModel model, Writer out) throws IOException {
        BitSet used = new BitSet();
        Arrays.stream(model.objective().columns).forEach(used::set);
        model.rows().forEach(row -> Arrays.stream(row.left.columns).forEach(used::set));
        for (Variable variable : model.variables()) {
            if (!used.get(variable.index)) {
                out.write("\n  " + term(BigDecimal.ZERO, variable.name));
            }
        }
    }

    private static void writeTerms(MipModel model, Terms terms, Unit unit, Writer out) throws IOException {
        for (int term = 0; term < terms.size(); term++) {
            out.write(term > 0 && term % TERMS_PER_LINE == 0 ? "\n  " : "");
            out.write(term(
                    unit.amount(terms.coefficients[term]), model.variables().get(terms.columns[term]).name));
        }
    }

    private static String term(BigDecimal coefficient, String name) {
        String factor = coefficient.abs().toPlainString();
        return (coefficient.signum() < 0 ? " - " : " + ") + (factor.equals("1") ? "" : factor + " ") + name;
    }
}
