package dev.gapless.cli.study;

import dev.gapless.studies.plan.StudyFolder;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The folder that every study command works on. */
final class FolderOption {
    @Option(names = "--dir", required = true, paramLabel = "DIR", description = "The study's folder.")
    private Path path = Path.of("");

    StudyFolder folder() {
        return new StudyFolder(path);
    }
}
