package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.internal.diff.SpecChangeCode;
import org.junit.jupiter.api.Test;

class DiffPageTest {
    @Test
    void everyCodeOfAChangeIsExplained() {
        String page = Manual.section("codes.md", "Spec changes");

        assertThat(SpecChangeCode.allCodes())
                .allMatch(code -> page.contains("`" + code.replaceFirst("^(request|response)-", "") + "`"));
    }
}
