package dev.gapless.models.mip;

import dev.gapless.core.problem.Unit;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Writes a model in the free MPS format, with every digit. */
final class MpsWriter {
    private final MipModel model;
    private final Unit costUnit;
    private final Writer out;

    /** The matrix by columns: a column's entries run from its first up to the next column's first. */
    private final int[] firstEntry;

    private final int[] rowOfEntry;
    private final long[] valueOfEntry;

    private MpsWriter(MipModel model, Unit costUnit, Writer out) {
        this.model = model;
        this.costUnit = costUnit;
        this.out = out;
        firstEntry = new int[model.variables().size() + 1];
        model.rows().forEach(row -> Arrays.stream(row.left.columns).forEach(column -> firstEntry[column + 1]++));
        Arrays.parallelPrefix(firstEntry, Integer::sum);
        rowOfEntry = new int[firstEntry[firstEntry.length - 1]];
        valueOfEntry = new long[rowOfEntry.length];
        int[] next = firstEntry.clone();
        for (int row = 0; row < model.rows().size(); row++) {
            Terms terms = model.rows().get(row).left;
            for (int term = 0; term < terms.size(); term++) {
                int entry = next[terms.columns[term]]++;
                rowOfEntry[entry] = row;
                valueOfEntry[entry] = terms.coefficients[term];
            }
        }
    }

    static void write(MipModel model, Unit costUnit, Writer out) throws IOException {
        MpsWriter writer = new MpsWriter(model, costUnit, out);
        // Without the last word CBC reads fields by their position.
        out.write("NAME gapless FREE\n");
        writer.rows();
        writer.columns();
        writer.rightHandSides();
        writer.bounds();
        out.write("ENDATA\n");
    }

    private void rows() throws IOException {
        out.write("ROWS\n N cost\n");
        for (int row = 0; row < model.rows().size(); row++) {
            String sense = switch (model.rows().get(row).sense) {
                case AT_MOST -> "L";
                case AT_LEAST -> "G";
                case EQUAL -> "E";
            };
            line(sense, model.rowName(row));
        }
    }

    private void columns() throws IOException {
        out.write("COLUMNS\n");
        boolean amongIntegers = false;
        for (Variable variable : model.variables()) {
            if (variable.integer != amongIntegers) {
                amongIntegers = variable.integer;
                marker(amongIntegers);
            }
            column(variable);
        }
        if (amongIntegers) {
            marker(false);
        }
        cost(LpWriter.CONSTANT, model.objective().constant);
    }

    private void column(Variable variable) throws IOException {
        int term = Arrays.binarySearch(model.objective().columns, variable.index);
        int first = firstEntry[variable.index];
        int end = firstEntry[variable.index + 1];
        if (term >= 0 || first == end) {
            cost(variable.name, term >= 0 ? model.objective().coefficients[term] : 0);
        }
        for (int entry = first; entry < end; entry++) {
            line(variable.name, model.rowName(rowOfEntry[entry]), Long.toString(valueOfEntry[entry]));
        }
    }

    private void rightHandSides() throws IOException {
        out.write("RHS\n");
        for (int row = 0; row < model.rows().size(); row++) {
            long right = model.rows().get(row).right;
            if (right != 0) {
                line("rhs", model.rowName(row), Long.toString(right));
            }
        }
    }

    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        for (Variable variable : model.variables()) {
            if (variable.lower != 0) {
                line("LO", "bound", variable.name, Long.toString(variable.lower));
            }
            line("UP", "bound", variable.name, Long.toString(variable.upper));
        }
        line("FX", "bound", LpWriter.CONSTANT, "1");
    }

    private void marker(boolean opensIntegers) throws IOException {
        line("MARKER", "'MARKER'", opensIntegers ? "'INTORG'" : "'INTEND'");
    }

    private void cost(String column, long ticks) throws IOException {
        line(column, "cost", costUnit.amount(ticks).toPlainString());
    }

    private void line(String... fields) throws IOException {
        out.write(" " + String.join(" ", fields) + "\n");
    }
}
