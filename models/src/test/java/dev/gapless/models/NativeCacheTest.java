package dev.gapless.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
    private static final String RESOURCE = "org/jspecify/annotations";

    @Test
    void unpackersThatStartTogetherAgreeOnOneCompleteFolder(@TempDir Path cache) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(6);
        Callable<Path> unpack = () -> NativeCache.unpacked(RESOURCE, "1", cache);
        Files.createDirectories(cache.resolve(RESOURCE).getParent());
        for (Future<Path> folder : pool.invokeAll(Collections.nCopies(6, unpack))) {
            assertThat(folder.get()).isEqualTo(cache.resolve(RESOURCE + "-1"));
            assertThat(folder.get().resolve("Nullable.class")).isNotEmptyFile();
        }
        pool.shutdown();
    }

    @Test
    void unusableCacheFallsBackToTemporaryFolder(@TempDir Path folder) throws IOException {
        Path notAFolder = Files.createFile(folder.resolve("file"));
        assertThat(NativeCache.unpacked(RESOURCE, "1", notAFolder).resolve("Nullable.class"))
                .isNotEmptyFile();
    }
}
