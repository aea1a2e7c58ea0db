package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Runs other programs. */
final class Programs {
    private Programs() {}

    /** All that a program prints, on either stream. It must succeed. */
    static String output(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    static String output(String... command) throws IOException, InterruptedException {
        return output(new ProcessBuilder(command));
    }
}
