package dev.parley.reference.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.page.ApiReferencePage;
import dev.parley.reference.internal.page.ReferenceHtmlRenderer;
import dev.parley.reference.internal.page.ReferenceMarkdownRenderer;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    private static final String SPEC = """
            openapi: 3.1.0
            info: {title: TEXT, version: TEXT, description: TEXT, license: {name: TEXT}}
            servers: [{url: 'https://{zone}.example/v1/', description: TEXT, variables: {zone: {default: north}}}]
            tags: [{name: TEXT, description: TEXT}]
            security: [{keeper: [TEXT]}]
            paths:
              /lights/{id}:
                put:
                  operationId: setLight
                  summary: TEXT
                  description: TEXT
                  tags: [TEXT]
                  parameters:
                    - {name: id, in: path, required: true, schema: {type: integer, minimum: 1, examples: [7]}}
                    - {name: TEXT, in: query, description: TEXT, schema: {type: string, enum: [TEXT]}}
                  requestBody:
                    content: {application/json: {schema: {$ref: '#/components/schemas/Light'}}}
                  responses:
                    200:
                      description: TEXT
                      content: {application/json: {schema: {$ref: '#/components/schemas/Light'}, example: {id: 7, name: TEXT}}}
              /broken:
                get:
                  operationId: broken
                  responses: {200: {$ref: '#/nowhere'}}
            components:
              securitySchemes:
                keeper: {type: http, scheme: bearer, bearerFormat: TEXT, description: TEXT}
              schemas:
                TEXT: {description: TEXT, properties: {TEXT: {const: TEXT}}}
                Light:
                  type: object
                  required: [id, name]
                  properties:
                    id: {type: integer, readOnly: true}
                    name: {type: [string, 'null'], maxLength: 400, examples: [TEXT]}
                    next: {$ref: '#/components/schemas/Light'}
                    lamps: {type: array, items: {type: object, properties: {watts: {type: number, default: 60}}}}
            """;

    private static final String HOSTILE = "\"'></pre></textarea><script>alert(1)</script><img src=x onerror=alert(1)> "
            + "[a](javascript:alert(1)) ![b](//b.example/b.png) | ``` ` &amp; \u001b[31m\n\n# c\n```\n<iframe>\n````\n<b id=d>";

    private static ApiReferencePage page(String text) {
        String spec = SPEC.replace("TEXT", Json.compact(TextNode.valueOf(text)));
        List<OpenApiSpec> specs = List.of(OpenApiSpec.of(Spec.parse(spec)));
        return new ApiReferenceInput(specs, Optional.empty(), List.of(), Map.of(), ProjectContext.ofProcess())
                .buildPage(api -> Optional.empty());
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void itShowsOperationsSchemasAuthenticationAndCalls() {
        String text = ReferenceMarkdownRenderer.render(page("Word"));

        assertThat(text)
                .contains(
                        "`PUT /lights/{id}`",
                        "- **Authentication:** `keeper` (Word)",
                        "| `keeper` | `Authorization: Bearer …` (Word) | Word |",
                        "| `id` *required* | path | integer | At least `1`. |",
                        "| `name` *required* | string or null | Length at most `400`. |",
                        "| `next` | [Light](#schema-light) |",
                        "| `lamps[].watts` | number | Default `60`. |",
                        "The spec's example.",
                        "curl -X PUT 'https://north.example/v1/lights/7?Word=Word' \\\n  -H ");
        assertThat(text.substring(text.indexOf("#### Request body"), text.indexOf("#### Responses")))
                .contains("`name`")
                .doesNotContain("`id`");
    }

    @Test
    void aFlawSpoilsOnlyItsOwnOperation() {
        assertThat(ReferenceMarkdownRenderer.render(page("Word")))
                .containsOnlyOnce("**Incomplete** spec:25: the reference");
    }

    @Test
    void inHtmlUsersTextMakesNoElementOrAttribute() {
        String html = ReferenceHtmlRenderer.render(page(HOSTILE), true);
        String harmless = ReferenceHtmlRenderer.render(page("Word"), true);

        assertThat(html)
                .contains("&lt;script&gt;alert(1)")
                .containsOnlyOnce("<script")
                .doesNotContain("\u001b");
        assertThat(all("<(\\w+)", html)).isSubsetOf(all("<(\\w+)", harmless));
        assertThat(all("(<\\w[^<>\"]*+(\"[^\"]*+\"[^<>\"]*+)*+>)", html))
                .map(tag -> tag.replaceAll("\"[^\"]*\"", ""))
                .noneMatch(tag -> tag.contains("alert"));
    }

    @Test
    void thePageLoadsNothingAndEachLinkLeadsToOnePlaceInIt() {
        String html = ReferenceHtmlRenderer.render(page(HOSTILE), false);
        List<String> ids = all(" id=\"([^\"]*)\"", html);

        assertThat(html).contains("default-src &#39;none&#39;").doesNotContain("<form", "@import", "url(");
        assertThat(ids).doesNotHaveDuplicates();
        assertThat(all(" (?:href|src)=\"([^\"]*)\"", html))
                .filteredOn(link -> !link.equals("data:,"))
                .isNotEmpty()
                .allMatch(link -> link.startsWith("#") && ids.contains(link.substring(1)));
    }

    @Test
    void inMarkdownUsersTextIsNoMarkupOutsideCode() {
        String text = ReferenceMarkdownRenderer.render(page(HOSTILE));
        String outside = text.replaceAll("(?ms)^(`{3,}+)\\w+\\n.*?^\\1`*$", "").replaceAll("\\\\.|`[^`\\n]+`", "");

        assertThat(text).contains("&lt;script&gt;alert(1)").doesNotContain("\u001b");
        assertThat(all("<(/?\\w+)", outside)).isSubsetOf("a", "/a", "details", "/details", "summary", "/summary");
        assertThat(all("]\\((.)", outside)).containsOnly("#");
        assertThat(outside).doesNotContain("`", "\n# c");
        assertThat(all("(?m)((^\\|.*\\n)+)", text))
                .isNotEmpty()
                .allSatisfy(table -> assertThat(table.lines()
                                .map(row -> Text.split(row, "|").size())
                                .distinct())
                        .hasSize(1));
    }

    @Test
    void aDescriptionKeepsItsHarmlessMarkdown() {
        assertThat(ReferenceHtmlRenderer.render(page("One **bold**\n`word`.\n\n- [a](https://a.example)\n- b"), false))
                .contains(
                        "<p>One <b>bold</b> <code>word</code>.</p>",
                        "<ul><li>a (https://a.example)</li><li>b</li></ul>");
    }
}
