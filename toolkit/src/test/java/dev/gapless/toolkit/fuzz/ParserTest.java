package dev.gapless.toolkit.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParserTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void readsItsSamplesAndRefusesDamagedOnesCleanly(Parser parser) {
        Random random = new Random(1);
        int refused = 0;
        for (String sample : parser.samples()) {
            byte[] sound = sample.getBytes(StandardCharsets.UTF_8);
            parser.read(sound, folder);
            for (int round = 0; round < 40; round++) {
                byte[] damaged =
                        Arrays.copyOf(sound, sound.length - (round % 4 == 0 ? random.nextInt(sound.length) : 0));
                damaged[random.nextInt(damaged.length)] = sound[random.nextInt(sound.length)];
                try {
                    parser.read(damaged, folder);
                } catch (InputException refusal) {
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }
}
