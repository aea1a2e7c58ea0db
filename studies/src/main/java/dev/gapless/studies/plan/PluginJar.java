package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.instances.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A plugin as a plan names it. Its copy in the folder is what workers load, so rebuilding it changes no study.
 *
 * @param name the copy's file name, which holds a digest of the jar's content
 */
record PluginJar(String name, Path source) {
    /** The digest ignores the times of the entries, so that a build of the same sources gives the same name. */
    static PluginJar of(Path source) {
        Map<String, String> contents = new TreeMap<>();
        try (ZipFile jar = new ZipFile(source.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                try (InputStream content = jar.getInputStream(entry)) {
                    contents.put(
                            entry.getName(), Json.digest(Base64.getEncoder().encodeToString(content.readAllBytes())));
                }
            }
        } catch (IOException unreadable) {
            throw new InputException(
                    "the plugin " + source + " is not a readable jar; name the one that your build made.", unreadable);
        }
        String stem = source.getFileName().toString().replaceFirst("(_\\p{XDigit}+)?\\.jar$", "");
        return new PluginJar(FileNames.unique(stem, List.of(Json.digest(contents))), source);
    }
}
