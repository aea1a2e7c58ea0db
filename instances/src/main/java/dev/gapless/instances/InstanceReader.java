package dev.gapless.instances;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ReadOptions;
import dev.gapless.instances.json.JsonInstances;
import dev.gapless.instances.source.Characters;
import dev.gapless.instances.source.Format;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Request;
import dev.gapless.instances.source.ShopOverrides;
import dev.gapless.instances.source.Source;
import dev.gapless.instances.table.Tables;
import dev.gapless.instances.text.ProjectFile;
import dev.gapless.instances.text.TardinessFile;
import dev.gapless.instances.text.TextInstances;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads an instance in any format we know, recognised by its content. Whatever is wrong is an InputException. */
public final class InstanceReader {
    private InstanceReader() {}

    /** Reads a file, or standard input for {@code -}, telling {@code notes} of anything that had to be assumed. */
    public static Instance read(Path file, ReadOptions options, Consumer<String> notes) {
        String name = Source.nameOf(file);
        byte[] bytes = Source.bytes(file);
        Format format = format(options);
        if (format == null ? Tables.isWorkbook(bytes) : format == Format.XLSX) {
            return Tables.readWorkbook(name, bytes, options, about(name, notes));
        }

        return read(Source.of(name, bytes, about(name, notes)), options, notes);
    }

    /** Reads text as if it were the content of a file called {@code sourceName}. */
    public static Instance read(String text, String sourceName, ReadOptions options, Consumer<String> notes) {
        return read(new Source(sourceName, text), options, notes);
    }

    private static Instance read(Source source, ReadOptions options, Consumer<String> notes) {
        Format given = format(options);
        boolean json = given == null ? isJson(source) : given.isJson();
        Format format = given != null || json || options.columns() != null ? given : headless(source);

        Consumer<String> fileNotes = about(source.name(), notes);
        ShopOverrides overrides = new ShopOverrides(options, fileNotes);
        Request request = new Request(format, options.instance(), overrides, fileNotes);
        if (format == Format.XLSX) {
            throw source.error("this is text, not a workbook; leave --format out.");
        }
        if (format == null ? !json && isTable(source, options) : format == Format.CSV) {
            request.choose(List.of(source.stem()), source.place());
            return Tables.read(source, options, fileNotes);
        }
        Instance instance = json ? JsonInstances.read(source, request) : text(source, request);
        overrides.requireApplicable(instance, source.place());
        requireAgreement(instance, options, source.place());
        return instance;
    }

    /** The text formats that do not begin with the numbers of jobs and machines. */
    private static @Nullable Format headless(Source source) {
        if (source.extension().equals(".csv") || source.extension().equals(".tsv")) {
            return null;
        }
        if (ProjectFile.recognises(source)) {
            return Format.PSPLIB;
        }
        return TardinessFile.recognises(source) ? Format.ORLIB_WT : null;
    }

    private static Instance text(Source source, Request request) {
        if (request.format() == Format.PSPLIB) {
            return ProjectFile.read(source, request);
        }
        return request.format() == Format.ORLIB_WT
                ? TardinessFile.read(source, request)
                : TextInstances.read(source, request);
    }

    private static @Nullable Format format(ReadOptions options) {
        return options.format() == null ? null : Format.labelled(options.format());
    }

    private static Consumer<String> about(String name, Consumer<String> notes) {
        return note -> notes.accept(name + ": " + note);
    }

    private static void requireAgreement(Instance instance, ReadOptions options, Place file) {
        if (options.columns() != null) {
            throw file.error("--columns applies to a table, and this file is none; leave it out.");
        }
        if (options.problem() != null && ProblemKind.labelled(options.problem()) != instance.kind()) {
            throw file.error("the file's problem is " + instance.kind().label() + ", not " + options.problem()
                    + "; leave --problem out.");
        }
        if (options.machines() != null) {
            int wanted = Numbers.whole("--machines", options.machines(), 1, Integer.MAX_VALUE);
            if (wanted != instance.machineCount()) {
                throw file.error("the file's number of machines is " + instance.machineCount() + ", not " + wanted
                        + "; leave --machines out.");
            }
        }
    }

    /** A comment or prose above classic text may resemble a header row, so classic text has the first claim. */
    private static boolean isTable(Source source, ReadOptions options) {
        boolean named = source.extension().equals(".csv") || source.extension().equals(".tsv");
        if (TextInstances.recognises(source)) {
            return named && Tables.looksLikeTable(source, options);
        }
        return named || options.columns() != null || Tables.looksLikeTable(source, options);
    }

    private static boolean isJson(Source source) {
        int first = source.text()
                .chars()
                .map(character -> Characters.plain((char) character))
                .filter(character -> character > ' ')
                .findFirst()
                .orElse(' ');
        boolean classic = first == '#' || Character.isDigit(first);
        return first == '{' || first == '[' || (!classic && source.extension().equals(".json"));
    }
}
