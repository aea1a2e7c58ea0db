package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.instances.InstanceReader;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Instances in files.
 *
 * @param paths files, folders, or patterns whose last part has * or ?
 * @param base what relative paths start from
 */
public record FileSet(
        List<String> paths,
        Path base,
        ReadOptions options,
        @Nullable String group) implements InstanceSet {
    private static final Pattern INSTANCE_NAME = Pattern.compile("(?is)[^.]+|.+\\.(json|txt|jsp|fjs|csv|tsv|xlsx|dat)");

    @Override
    public List<Member> load(Consumer<String> notes) {
        List<Member> members = new ArrayList<>();
        for (String path : paths) {
            for (Path file : files(path, notes)) {
                Instance instance = InstanceReader.read(file, options, notes);
                Path folder =
                        file.toAbsolutePath().normalize().resolveSibling("").getFileName();
                members.add(new Member(
                        instance,
                        new Grouping(group).of(instance, Map.of("folder", Objects.toString(folder, ""))),
                        List.of()));
            }
        }
        return members;
    }

    private List<Path> files(String path, Consumer<String> notes) {
        int nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1;
        String name = path.substring(nameStart);
        List<Path> found;
        try {
            if (name.contains("*") || name.contains("?")) {
                Path folder = base.resolve(path.substring(0, nameStart));
                PathMatcher pattern = folder.getFileSystem().getPathMatcher("glob:" + name);
                found = Files.isDirectory(folder)
                        ? children(folder).stream()
                                .filter(file -> pattern.matches(file.getFileName()))
                                .toList()
                        : List.of();
            } else {
                Path given = base.resolve(path);
                found = Files.isDirectory(given) ? within(given, notes) : List.of(given);
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw new InputException(
                    "cannot list " + path + " (" + failure.getMessage() + "). Check the path.", failure);
        }
        if (found.isEmpty()) {
            throw new InputException("found no instance files at " + path + ", starting from "
                    + base.toAbsolutePath().normalize()
                    + ". Check the path; for a study file, --data names the folder to start from.");
        }
        return found;
    }

    /** Studies' own folders are passed over, or a study kept among its instances would find its copies. */
    private static List<Path> within(Path folder, Consumer<String> notes) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path child : children(folder)) {
            if (Files.isDirectory(child)) {
                if (!new StudyFolder(child).isClaimed() && !Files.isSymbolicLink(child)) {
                    files.addAll(within(child, notes));
                }
            } else if (INSTANCE_NAME.matcher(child.getFileName().toString()).matches()
                    && !StudyFile.is(child.toString())) {
                files.add(child);
            } else {
                notes.accept("passed over " + child + ", which does not seem to be an instance.");
            }
        }
        return files;
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.filter(child -> !child.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }
}
