package dev.parley.internal.generation.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.stream.IntStream;

/** Schemas for tests, from YAML in flow style. */
public final class SampleSchemas {
    private SampleSchemas() {}

    static Schema schema(String yaml) {
        return component("3.1.0", "It: " + yaml);
    }

    /** The component called {@code It}. In the text, {@code @Name} is a reference. */
    static Schema component(String version, String components) {
        OpenApiSpec spec = OpenApiSpec.of(Spec.parse("openapi: " + version + "\npaths: {}\ncomponents:\n  schemas:\n"
                + components
                        .replaceAll("@([A-Z]\\w*)", "{\\$ref: '#/components/schemas/$1'}")
                        .indent(4)));
        return spec.schemas()
                .at(spec.documents().root().get("components").get("schemas").get("It"), MessageDirection.RESPONSE);
    }

    public static JsonNode json(String yaml) {
        return Json.parseFile(yaml.getBytes(UTF_8), "value");
    }

    static JsonNode value(Schema schema) {
        return SchemaValueGenerator.of(GenerationMode.DEFAULT).generate(schema, "");
    }

    /** A value for each of several seeds, in full and minimal mode. */
    static List<JsonNode> values(Schema schema) {
        return IntStream.range(0, 16)
                .mapToObj(i -> SchemaValueGenerator.of(new GenerationMode(i / 2, i % 2 == 1, true))
                        .generate(schema, ""))
                .toList();
    }
}
