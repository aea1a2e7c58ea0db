package dev.gapless.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import org.junit.jupiter.api.Test;

class TableNamesTest {
    @Test
    void twoSpellingsOfAnAccentAreOneJob() {
        String combining = "e" + (char) 0x301;
        Instance shop = read("job,machine,duration\nétau,A,1\n" + combining + "tau,B,2\n");
        assertThat(shop.jobs()).extracting(Instance.NamedJob::name).containsExactly("étau");
    }

    @Test
    void missingOperationNamesItsJob() {
        assertThatThrownBy(() -> read("job,operation,machine,duration\ngear,1,A,1\nGear,2,B,2\n"))
                .hasMessageContaining("job \"Gear\" has operation 2");
    }

    private static Instance read(String table) {
        return InstanceReader.read(table, "shop.csv", ReadOptions.NONE, note -> {});
    }
}
