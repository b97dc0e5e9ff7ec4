package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.StatefulMockClient.body;
import static dev.parley.mock.internal.stateful.StatefulMockClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchTest {
    private final StatefulMockClient client = new StatefulMockClient();
    private final String keep = client.create(
            "/castles",
            "{'name': 'Keep', 'region': 'Loire', 'tags': ['a', 'b'], 'moat': {'depth': 3}, 'watchword': 'owl'}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'Fort'}                                        | name   | 'Fort'
            {'region': null}                                        | region |
            {'moat': {'fish': true}}                                | moat   | {'depth': 3, 'fish': true}
            {'tags': ['c']}                                         | tags   | ['c']
            {'watchword': 'lark'}                                   | watchword |
            [{'op': 'replace', 'path': '/tags/0', 'value': 'c'}]    | tags   | ['c', 'b']
            [{'op': 'add', 'path': '/tags/-', 'value': 'c'}]        | tags   | ['a', 'b', 'c']
            [{'op': 'add', 'path': '/tags/1', 'value': 'c'}]        | tags   | ['a', 'c', 'b']
            [{'op': 'remove', 'path': '/region'}]                   | region |
            [{'op': 'copy', 'from': '/name', 'path': '/region'}]    | region | 'Keep'
            [{'op': 'move', 'from': '/tags/0', 'path': '/tags/1'}]  | tags   | ['b', 'a']
            [{'op': 'test', 'path': '/moat/depth', 'value': 3.0}]   | name   | 'Keep'
            """)
    void aPatchChangesOnlyWhatItNames(String patch, String field, @Nullable String value) {
        ObjectNode expected = (ObjectNode) client.get(keep);
        expected.remove(field);
        if (value != null) {
            expected.set(field, json(value));
        }

        assertThat(body(patch(patch))).isEqualTo(expected);
        assertThat(client.get(keep)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'region': 'Alsace', 'name': null}                      | 422 | $.name is missing
            {'name': ''}                                            | 422 | $.name is a string, expected
            {'name': 5}                                             | 422 | $.name is a number, expected a string
            {'moat': {'depth': null}}                               | 422 | $.moat.depth is missing
            {'nmae': 'Fort'}                                        | 422 | $.nmae
            {'id': 9}                                               | 422 | would change id
            [{'op': 'remove', 'path': '/name'}]                     | 422 | $.name is missing
            [{'op': 'remove', 'path': ''}]                          | 422 | no object
            [{'op': 'paint', 'path': '/name'}]                      | 422 | is none of add
            [{'op': 'add', 'path': 'name', 'value': 'x'}]           | 422 | such as /name
            [{'op': 'add', 'path': '/name'}]                        | 422 | has no value
            [{'op': 'move', 'from': '/moat', 'path': '/moat/x'}]    | 422 | into itself
            [{'op': 'add', 'path': '/tags/3', 'value': 'x'}]        | 409 | cannot hold
            [{'op': 'replace', 'path': '/a~1b', 'value': 'x'}]      | 409 | $['a/b']
            [{'op': 'remove', 'path': '/region'}, {'op': 'test', 'path': '/name', 'value': 'Fort'}] | 409 | Operation 2
            """)
    void aBadPatchSaysWhyAndChangesNothing(String patch, int status, String cause) {
        JsonNode before = client.get(keep);
        int recorded = client.interactions.size();

        Response refusal = patch(patch);

        assertThat(refusal.status()).isEqualTo(status);
        assertThat(body(refusal).path("message").asText()).contains(cause);
        assertThat(client.interactions).hasSize(recorded);
        assertThat(client.get(keep)).isEqualTo(before);
    }

    @Test
    void aPatchThatDoublesItselfIsStopped() {
        String copies = IntStream.range(0, 60)
                .mapToObj(i -> "{'op': 'copy', 'from': '/moat', 'path': '/moat/" + i + "'}")
                .collect(Collectors.joining(",", "[", "]"));

        assertThat(patch(copies).bodyText()).contains("too large");
    }

    private Response patch(String patch) {
        return client.send(StatefulMockClient.request(
                "PATCH",
                keep,
                patch.startsWith("[") ? "application/json-patch+json" : "application/merge-patch+json",
                patch));
    }
}
