package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditableManifestTest {
    private static final List<String> STYLES = List.of("""
            # head 🔧
            a: # one
              b: 1 # two
              c: [x, "y", {d: 2}]

              # three
              e:
              - f: 'g'
                h: |
                  text

              -
                i: {}
              - j
            k:
            l: {m: 1, # four, five
              n: [],
              o: 3,
              }
            # foot
            """, """
            {
              "a": {"b": 1, "c": ["x", "y"]},
              "l": {
                "m": 1,
                "n": []
              }
            }""");
    private static final JsonNode VALUES = Json.parse("""
            [1, true, "plain", "1.0", "no", "a: b # c", "two\\nlines\\n", " pad ", "", "x, y]", "🔧", "*star", [], {}, [1, {"p": "q"}], {"r": {"s": ["t"]}, "<<": 1}]""");

    @Test
    void anyRunOfChangesMeansWhatWasAskedAndKeepsOuterCommentsAndLineEnds() {
        Random random = new Random(8);
        for (int run = 0; run < 300; run++) {
            String lineEnd = run % 4 < 2 ? "\n" : "\r\n";
            EditableManifest yaml = new EditableManifest(
                    STYLES.get(run % 2).replace("\n", lineEnd), run % 2 == 0 ? "a.yaml" : "a.json");
            for (int step = 0; step < 5; step++) {
                String before = yaml.text();
                try {
                    change(yaml, random);
                } catch (ParleyException e) {
                    throw new AssertionError(before, e);
                }
            }
            assertThat(Json.canonical(Json.parseFile(yaml.text().getBytes(UTF_8), "a.yaml")))
                    .isEqualTo(Json.canonical(yaml.get(List.of())));
            assertThat(yaml.text().replace(lineEnd, "")).doesNotContain("\n", "\r");
            assertThat(yaml.text()).contains(run % 2 == 0 ? List.of("# head 🔧", "# foot") : List.of("{"));
        }
    }

    @Test
    void aChangeThatAnAnchorWouldSpreadIsRefused() {
        EditableManifest yaml = new EditableManifest("a: &same {b: 1}\nc: *same\n", "a.yaml");
        assertThatThrownBy(() -> yaml.set(List.of("a", "b"), IntNode.valueOf(2)))
                .hasMessageContaining("a.b cannot be changed alone");
    }

    private static void change(EditableManifest yaml, Random random) {
        List<String> path = List.of();
        while (!yaml.get(path).isEmpty() && (path.isEmpty() || random.nextInt(4) > 0)) {
            JsonNode here = yaml.get(path);
            int index = random.nextInt(here.size());
            path = EditableManifest.childPath(
                    path,
                    here.isArray()
                            ? "" + index
                            : List.copyOf(here.properties()).get(index).getKey());
        }
        JsonNode value = VALUES.get(random.nextInt(VALUES.size()));
        JsonNode here = yaml.get(path);
        if (here.isArray() && random.nextBoolean()) {
            yaml.append(path, value);
        } else if (here.isObject() && random.nextBoolean()) {
            yaml.set(EditableManifest.childPath(path, "new key"), value);
        } else if (yaml.get(path.subList(0, path.size() - 1)).isObject()
                && (random.nextBoolean() || yaml.get(List.of()).size() == 1)) {
            yaml.set(path, value);
        } else if (yaml.get(List.of()).size() > 1) {
            yaml.remove(path);
        }
    }
}
