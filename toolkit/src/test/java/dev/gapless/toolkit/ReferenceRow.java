package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ReadOptions;
import dev.gapless.core.Result;
import dev.gapless.core.SolveOptions;
import dev.gapless.instances.InstanceReader;
import dev.gapless.testing.Needs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** A row of the reference optima: the optimum lies from {@code lower} to {@code upper}. */
record ReferenceRow(String file, List<String> options, BigDecimal lower, BigDecimal upper) {
    static List<ReferenceRow> matching(String pattern) throws IOException {
        List<ReferenceRow> rows = Files.readAllLines(Needs.shared().resolve("reference/expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> new ReferenceRow(
                        cells[0], List.of(cells[1].split(" ")), new BigDecimal(cells[2]), new BigDecimal(cells[3])))
                .filter(row -> Pattern.compile(pattern).matcher(row.file).find())
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    Result solve(SolveOptions how) {
        ReadOptions reading =
                new ReadOptions(option("--objective"), null, option("--due-factor"), null, null, null, null);
        return Solve.run(
                Catalogue.builtIn(), InstanceReader.read(Needs.shared().resolve(file), reading, note -> {}), how);
    }

    private String option(String name) {
        return options.contains(name) ? options.get(options.indexOf(name) + 1) : null;
    }
}
