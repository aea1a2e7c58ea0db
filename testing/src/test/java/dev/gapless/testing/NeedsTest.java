package dev.gapless.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class NeedsTest {
    @Test
    void findsTheRoot() {
        assertThat(Needs.root().resolve("testing/pom.xml")).exists();
    }

    @Test
    void skipsWhatIsAbsentExceptInContinuousIntegration() {
        assertThatThrownBy(() -> Needs.absent("cbc", null))
                .isInstanceOf(TestAbortedException.class)
                .hasMessageContaining("cbc");
        assertThatThrownBy(() -> Needs.absent("cbc", "true")).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> Needs.program("no-such-program")).hasMessageContaining("no-such-program");
    }
}
