package dev.parley.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManifestPageTest {
    @Test
    void everyRuleAndEveryCodeOfAChangeIsExplained() {
        String rules = Manual.section("codes.md", "Manifest lint rules");
        String changes = Manual.section("codes.md", "Manifest changes");

        assertThat(ManifestLintRule.values()).allMatch(rule -> rules.contains("`" + rule.code() + "`"));
        assertThat(ManifestChangeCode.values())
                .allMatch(code -> changes.lines()
                        .anyMatch(line ->
                                line.startsWith("| " + code.level().name().toLowerCase(Locale.ROOT))
                                        && line.contains("`" + code.code() + "`")));
    }

    @Test
    void theExampleIsAManifest() {
        String page = Manual.section("formats.md", "Manifests");
        String example = Text.split(Text.split(page, "```yaml").get(1), "```").get(0);

        assertThat(ServiceManifest.read(new InMemoryBundleFiles("page", Map.of("pacto.yaml", example.getBytes(UTF_8))))
                        .interfaces())
                .hasSize(1);
    }
}
