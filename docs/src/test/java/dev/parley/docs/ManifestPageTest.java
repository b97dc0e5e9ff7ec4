package dev.parley.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.analysis.internal.lint.ManifestRule;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.MemoryFiles;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManifestPageTest {
    private final String page = Manual.read(Manual.ROOT.resolve("docs/manifests.md"));

    @Test
    void everyRuleAndEveryCodeOfAChangeIsExplained() {
        assertThat(ManifestRule.values()).allMatch(rule -> page.contains("`" + rule.code() + "`"));
        assertThat(ManifestCode.values())
                .allMatch(code -> page.lines()
                        .anyMatch(line ->
                                line.startsWith("| " + code.level().name().toLowerCase(Locale.ROOT))
                                        && line.contains("`" + code.code() + "`")));
    }

    @Test
    void theExampleIsAManifest() {
        String example = Text.split(Text.split(page, "```yaml").get(1), "```").get(0);

        assertThat(Manifest.read(new MemoryFiles("page", Map.of("pacto.yaml", example.getBytes(UTF_8))))
                        .interfaces())
                .hasSize(1);
    }
}
