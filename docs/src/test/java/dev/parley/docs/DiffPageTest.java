package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.internal.diff.Code;
import org.junit.jupiter.api.Test;

class DiffPageTest {
    @Test
    void everyCodeOfAChangeIsExplained() {
        String page = Manual.read(Manual.ROOT.resolve("docs/diff.md"));

        assertThat(Code.all())
                .allMatch(code -> page.contains("`" + code.replaceFirst("^(request|response)-", "") + "`"));
    }
}
