package dev.parley.mock.internal.stateful;

import static dev.parley.mock.internal.stateful.StatefulMockClient.body;
import static dev.parley.mock.internal.stateful.StatefulMockClient.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.spec.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The many ways in which specs describe the same collection. */
class ConventionsTest {
    private static final String TOWER = "{properties: {id: {type: integer}, name: {type: string}}}";
    private static final String TOWERS = "{type: array, items: " + TOWER + "}";

    @ParameterizedTest
    @CsvSource({
        "towerId, tower_id",
        "towerId, id",
        "id, _id",
        "id, towerId",
        "id, uuid",
        "tower_slug, slug",
        "tower, name",
        "id, tower_number",
        "id, TowerEntryID",
        "id, entity_id"
    })
    void theIdHasManyNames(String variable, String field) {
        String tower = "{properties: {paid: {type: boolean}, " + field + ": {type: string}}}";
        StatefulMockClient client = client("/towers", "/towers/{" + variable + "}", "{type: object}", tower, TOWERS);

        assertThat(body(client.send("POST", "/towers", "{}")).path(field).asText())
                .isEqualTo("700001");
        assertThat(client.get("/towers/700001").path(field).asText()).isEqualTo("700001");
    }

    @ParameterizedTest
    @CsvSource({
        "/towers/, /towers/{id}/, /towers/, /towers/700001/",
        "/towers.json, /towers/{id}.json, /towers.json, /towers/700001.json",
        "/batteries, /battery/{id}, /batteries, /battery/700001",
        "/towers/{project}, /towers/{project}/{id}, /towers/north, /towers/north/700001"
    })
    void pathsHaveManyForms(String all, String one, String sent, String location) {
        StatefulMockClient client = client(all, one, TOWER, TOWER, TOWERS);

        assertThat(client.create(sent, "{'name': 'Spire'}")).isEqualTo(location);
        assertThat(client.get(location)).isEqualTo(json("{'id': 700001, 'name': 'Spire'}"));
        assertThat(client.get(sent)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {properties: {tower: %s, warnings_seen: {type: integer}}} | /tower/name
            {properties: {building: %s, links: {type: object}}}       | /building/name
            {properties: {data: {properties: {tower: %s}}}}           | /data/tower/name
            {properties: {id: {type: integer}, name: {type: string}, data: %s}} | /name
            """)
    void aResourceIsFoundInItsWrapper(String answer, String name) {
        StatefulMockClient client = client("/towers", "/towers/{id}", TOWER, answer.formatted(TOWER), TOWERS);

        assertThat(client.get(client.create("/towers", "{'name': 'Spire'}"))
                        .at(name)
                        .asText())
                .isEqualTo("Spire");
        assertThat(client.get("/towers")).containsExactly(json("{'id': 700001, 'name': 'Spire'}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {properties: {_embedded: {properties: {towers: %s}}}}                       | {'_embedded': {'towers': [{'id': 700001}]}}
            {properties: {count: {type: integer}, next: {type: string, nullable: true}, results: %s}} | {'count': 1, 'next': null, 'results': [{'id': 700001}]}
            {properties: {hits: %s, errors: {type: array, items: {type: object}}}}      | {'hits': [{'id': 700001}], 'errors': []}
            {type: array, items: {type: string}}                                        | ['700001']
            {type: array, items: {properties: {tower: {properties: {id: {type: integer}}}}}} | [{'tower': {'id': 700001}}]
            """)
    void aListIsFoundInItsEnvelope(String answer, String expected) {
        StatefulMockClient client = client("/towers", "/towers/{id}", TOWER, TOWER, answer.replace("%s", TOWERS));
        client.create("/towers", "{}");

        assertThat(client.get("/towers")).isEqualTo(json(expected));
    }

    @Test
    void anOptionalListThatMayNotBeEmptyIsLeftOut() {
        String list = "{properties: {data: {type: array, minItems: 1, items: " + TOWER + "}, total: {type: integer}}}";

        assertThat(client("/towers", "/towers/{id}", TOWER, TOWER, list).get("/towers"))
                .isEqualTo(json("{'total': 0}"));
    }

    @Test
    void idsStayWithinTheirBounds() {
        String tower = "{properties: {id: {type: integer, minimum: 1, maximum: 2}}}";
        StatefulMockClient client = client("/towers", "/towers/{id}", "{type: object}", tower, TOWERS);

        assertThat(List.of(client.create("/towers", "{}"), client.create("/towers", "{}")))
                .containsExactly("/towers/1", "/towers/2");
        assertThatThrownBy(() -> client.create("/towers", "{}")).hasMessageContaining("No free id");
    }

    private static StatefulMockClient client(String all, String one, String request, String resource, String list) {
        Spec spec = Spec.parse("""
                openapi: 3.0.3
                info: {title: Towers, version: 1.0.0}
                paths:
                  '%s':
                    get: {responses: {'200': {description: All, content: {application/json: {schema: %s}}}}}
                    post:
                      requestBody: {content: {application/json: {schema: %s}}}
                      responses: {'201': &one {description: One, content: {application/json: {schema: %s}}}}
                  '%s':
                    get: {responses: {'200': *one}}
                """.formatted(all, list, request, resource, one));
        return new StatefulMockClient(OpenApiValidator.of(OpenApiSpec.of(spec), ProjectContext.ofProcess()));
    }
}
