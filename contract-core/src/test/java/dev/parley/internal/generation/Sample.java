package dev.parley.internal.generation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApi;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.stream.IntStream;

/** Schemas for tests, from YAML in flow style. */
final class Sample {
    private Sample() {}

    static Schema schema(String yaml) {
        return component("3.1.0", "It: " + yaml);
    }

    /** The component called {@code It}. In the text, {@code @Name} is a reference. */
    static Schema component(String version, String components) {
        OpenApi spec = OpenApi.of(Spec.parse("openapi: " + version + "\npaths: {}\ncomponents:\n  schemas:\n"
                + components
                        .replaceAll("@([A-Z]\\w*)", "{\\$ref: '#/components/schemas/$1'}")
                        .indent(4)));
        return spec.schemas()
                .at(spec.documents().root().get("components").get("schemas").get("It"), Direction.RESPONSE);
    }

    static JsonNode json(String yaml) {
        return Json.parseFile(yaml.getBytes(UTF_8), "value");
    }

    static JsonNode value(Schema schema) {
        return Values.of(Mode.DEFAULT).generate(schema, "");
    }

    /** A value for each of several seeds, in full and minimal mode. */
    static List<JsonNode> values(Schema schema) {
        return IntStream.range(0, 16)
                .mapToObj(i -> Values.of(new Mode(i / 2, i % 2 == 1, true)).generate(schema, ""))
                .toList();
    }
}
