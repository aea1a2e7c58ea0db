package dev.gapless.instances.table;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a shop's jobs from a row per operation and machine, or from a column per machine. */
final class ShopTable {
    private final TableCells table;
    private final @Nullable MachineColumns wide;
    private final @Nullable MachineCells machines;
    private final List<Integer> unread;
    private final boolean namedOperations;
    private final int firstRoute;
    private final int firstOperation;

    private ShopTable(TableCells table, Set<Heading> costs, Consumer<String> notes) {
        this.table = table;
        table.require(Heading.JOB);
        if (table.has(Heading.MACHINE) || table.has(Heading.DURATION)) {
            table.require(Heading.MACHINE, Heading.DURATION);
            wide = null;
        } else {
            wide = new MachineColumns(table, notes);
        }
        unread = table.use(
                wide == null ? List.of() : wide.columns(),
                costs,
                Heading.JOB,
                Heading.ROUTE,
                Heading.OPERATION,
                Heading.MACHINE,
                Heading.DURATION,
                Heading.DUE,
                Heading.WEIGHT);
        firstRoute = firstNumber(Heading.ROUTE);
        int operation = table.column(Heading.OPERATION);
        namedOperations = table.isChosen(operation) && !table.cells(operation).allMatch(NumberStyle::isNumber);
        if (operation >= 0 && table.cells(operation).noneMatch(NumberStyle::isNumber) && !namedOperations) {
            throw table.at(table.rows().get(0), operation)
                    .error("operation is " + Place.quote(table.rows().get(0).text(operation))
                            + "; expected a number. To take named operations in the order of the rows, pass "
                            + table.option(List.of(operation), Heading.OPERATION.label()) + ".");
        }
        firstOperation = namedOperations ? 1 : firstNumber(Heading.OPERATION);
        machines = wide == null ? new MachineCells(table) : null;
    }

    static List<ShopInstance.Job> jobs(TableCells table, Set<Heading> costs, Consumer<String> notes) {
        ShopTable shop = new ShopTable(table, costs, notes);
        Map<String, List<TableRow>> byJob = new LinkedHashMap<>();
        for (TableRow row : table.rows()) {
            byJob.computeIfAbsent(table.name(row, Heading.JOB), unused -> new ArrayList<>())
                    .add(row);
        }
        if (!table.has(Heading.OPERATION)) {
            if (shop.wide != null && byJob.size() == table.rows().size()) {
                throw table.error("with a row per job and no duration column, the columns could be successive"
                        + " operations or alternative machines; add an operation column, or"
                        + " a duration column.");
            }
            List<List<TableRow>> routes = byJob.values().stream()
                    .flatMap(rows -> shop.routes(rows).stream())
                    .toList();
            shop.unread.stream()
                    .filter(column -> !table.isChosen(column))
                    .forEach(column -> new OperationNames(table, column).requireNoOtherOrder(routes));
            notes.accept("there is no operation column, so each job's rows are its operations, in order.");
        }
        noteLookalikes("jobs", byJob.keySet().stream(), notes);
        if (shop.machines != null) {
            noteLookalikes("machines", shop.machines.names(), notes);
        }
        return byJob.entrySet().stream()
                .map(job -> shop.job(job.getKey(), job.getValue()))
                .toList();
    }

    private static void noteLookalikes(String what, Stream<String> names, Consumer<String> notes) {
        Map<String, String> byLook = new HashMap<>();
        for (String name : names.distinct().toList()) {
            StringBuilder look = new StringBuilder();
            name.toLowerCase(Locale.ROOT)
                    .chars()
                    .filter(c -> !Character.isSpaceChar(c))
                    .forEach(c -> look.append((char) (Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)));
            String other = byLook.put(look.toString(), name);
            if (other != null) {
                notes.accept("took " + Place.quote(other) + " and " + Place.quote(name) + " as two " + what + ".");
            }
        }
    }

    private ShopInstance.Job job(String name, List<TableRow> rows) {
        BigDecimal due = table.constant(rows, Heading.DUE, row -> table.number(row, Heading.DUE, Decimals::any))
                .orElse(null);
        BigDecimal weight = table.constant(
                        rows, Heading.WEIGHT, row -> table.number(row, Heading.WEIGHT, Decimals::nonNegative))
                .orElse(BigDecimal.ONE);
        return new ShopInstance.Job(
                name, due, weight, routes(rows).stream().map(this::route).toList());
    }

    private List<List<TableRow>> routes(List<TableRow> rows) {
        return table.has(Heading.ROUTE) ? numbered(rows, Heading.ROUTE, firstRoute) : List.of(rows);
    }

    private ShopInstance.Route route(List<TableRow> rows) {
        if (table.has(Heading.OPERATION)) {
            List<List<TableRow>> operations = namedOperations
                    ? new OperationNames(table, table.column(Heading.OPERATION)).operations(rows)
                    : numbered(rows, Heading.OPERATION, firstOperation);
            return new ShopInstance.Route(
                    operations.stream().map(this::operation).toList());
        }
        List<ShopInstance.Operation> steps =
                rows.stream().map(row -> operation(List.of(row))).toList();
        for (int step = 1; step < steps.size(); step++) {
            if (steps.get(step).equals(steps.get(step - 1))) {
                throw table.at(rows.get(step), table.column(Heading.JOB))
                        .error("this repeats row " + rows.get(step - 1).number()
                                + "; remove it, or add an operation column if both are meant.");
            }
        }
        return new ShopInstance.Route(steps);
    }

    private ShopInstance.Operation operation(List<TableRow> rows) {
        Map<String, TableRow> byMachine = new HashMap<>();
        List<ShopInstance.Option> options = new ArrayList<>();
        for (TableRow row : rows) {
            for (String machine : machines == null ? List.of("") : machines.of(row)) {
                TableRow earlier = byMachine.put(machine, row);
                if (earlier != null) {
                    throw table.at(row, table.column(wide == null ? Heading.MACHINE : Heading.OPERATION))
                            .error("this repeats row " + earlier.number() + "; remove one, or renumber the operation.");
                }
                if (wide == null) {
                    options.add(new ShopInstance.Option(
                            machine, table.number(row, Heading.DURATION, Decimals::nonNegative)));
                } else {
                    options.addAll(wide.options(row));
                }
            }
        }
        return new ShopInstance.Operation(options);
    }

    /** A table counts from 0 or from 1 throughout, so that a job's missing first row is seen. */
    private int firstNumber(Heading heading) {
        return table.has(heading) && table.rows().stream().anyMatch(row -> table.count(row, heading, 0) == 0) ? 0 : 1;
    }

    private List<List<TableRow>> numbered(List<TableRow> rows, Heading heading, int first) {
        Map<Integer, List<TableRow>> groups = new TreeMap<>();
        rows.forEach(row -> groups.computeIfAbsent(table.count(row, heading, 0), unused -> new ArrayList<>())
                .add(row));
        int expected = first;
        for (Map.Entry<Integer, List<TableRow>> group : groups.entrySet()) {
            if (group.getKey() != expected) {
                throw table.at(group.getValue().get(0), table.column(heading))
                        .error("job " + Place.quote(group.getValue().get(0).text(table.column(Heading.JOB))) + " has "
                                + heading.label()
                                + " " + group.getKey() + " but no " + heading.label() + " " + expected
                                + "; add the missing row, or number them without gaps.");
            }
            expected++;
        }
        return List.copyOf(groups.values());
    }
}
