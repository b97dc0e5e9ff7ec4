package dev.parley.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class YamlEditorTest {
    private static final String STYLES = """
            # head 🔧
            a: # one
              b: 1 # two
              c: [x, "y", {d: 2}]
              # three
              e:
              - f: 'g # text'
                h: |
                  # text
                  more
              - # four
                i: {}
              - - j
                - - k # five
                  - l
                # six
              -
            k:
            "#l": {m: 1, n: [],
              o: 3,
              }
            p: &unused
              - q
            r:
              ? s
              : t: 1
              ? u
              : 2
            # foot
            """;
    private static final JsonNode VALUES = Json.parse("""
            [1, null, "plain", "no", "a: b # c", "two\\nlines\\n", "", "🔧", [], {}, [1, {"p": "q"}], [[1], "a\\nb"], {"r": {"s": ["t"]}, "<<": 1}]""");

    @Test
    void manyChangesAtOnceGiveTheWantedTreeAndLoseNoComment() {
        Random random = new Random(1);
        Set<String> results = new HashSet<>();
        for (int run = 0; run < 2000; run++) {
            String text = STYLES.replace("\n", run % 2 == 0 ? "\n" : "\r\n");
            ObjectNode wanted = tree(text);
            change(wanted, random);
            wanted.put("last", run % 3);
            Optional<String> edited = YamlEditor.edit(text, wanted, YamlEditor.RemovedComments.KEEP);
            assertThat(edited).as(Json.compact(wanted)).isPresent();
            assertThat(Json.canonical(tree(edited.get()))).isEqualTo(Json.canonical(wanted));
            assertThat(edited.get())
                    .contains("# head 🔧", "# one", "# two", "# three", "# four", "# five", "# six", "# foot");
            results.add(edited.get());
        }
        assertThat(results).hasSizeGreaterThan(1500);
    }

    @Test
    void onlyTheChangedCharactersChange() {
        assertThat(edit("a: 'x'  # why\nb: [1,  2]\nc:\n- d: 1\n  e: 2\n", "{a: z, b: [1, 2, 3], c: [{e: 2}, f]}"))
                .hasValue("a: 'z'  # why\nb: [1,  2, 3]\nc:\n- e: 2\n- f\n");
    }

    @Test
    void aRemovedEntryCanTakeItsCommentsAlong() {
        assertThat(edit("a: 1\nb: 2 # of b\n# foot\n", "{a: 1}")).hasValue("a: 1\n# foot\n");
    }

    @Test
    void whatIsEmptyOrGrowsMuchBecomesABlock() {
        String text = "x".repeat(90);
        assertThat(edit("a: {}\nb: [1]\n", "{a: {c: 1}, b: [1, " + text + "]}"))
                .hasValue("a:\n  c: 1\nb:\n  - 1\n  - " + text + "\n");
    }

    @Test
    void anAliasFollowsItsAnchorOrIsWrittenOutButNeverChangesUnasked() {
        String text = "a: &same {b: 1}\nc: *same\n";
        assertThat(edit(text, "{a: {b: 2}, c: {b: 2}}")).hasValue("a: &same {b: 2}\nc: *same\n");
        assertThat(edit(text, "{a: {b: 1}, c: {b: 2}}")).hasValue("a: &same {b: 1}\nc:\n  b: 2\n");
        assertThat(edit(text, "{a: {b: 2}, c: {b: 1}}")).isEmpty();
    }

    @Test
    void aMergedKeyIsOverriddenWhereItChanges() {
        assertThat(edit("a: &base {b: 1, c: 1}\nd:\n  <<: *base\n", "{a: {b: 1, c: 1}, d: {b: 1, c: 2}}"))
                .hasValue("a: &base {b: 1, c: 1}\nd:\n  <<: *base\n  c: 2\n");
    }

    private static Optional<String> edit(String text, String wanted) {
        return YamlEditor.edit(text, tree(wanted), YamlEditor.RemovedComments.DROP);
    }

    private static ObjectNode tree(String text) {
        return Json.parseFile(text.getBytes(UTF_8), "a.yaml").deepCopy();
    }

    private static void change(JsonNode node, Random random) {
        node.forEach(child -> change(child, random));
        JsonNode value = VALUES.get(random.nextInt(VALUES.size())).deepCopy();
        int action = random.nextInt(8);
        int index = random.nextInt(node.size() + 1);
        if (node instanceof ArrayNode list && action < 3) {
            if (action > 0) {
                list.remove(index);
            }
            if (action < 2) {
                list.insert(index, value);
            }
        } else if (node instanceof ObjectNode object && action < 3) {
            String key = object.properties().stream()
                    .skip(index)
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("new key");
            if (action == 0) {
                object.remove(key);
            } else {
                object.set(key, value);
            }
        }
    }
}
