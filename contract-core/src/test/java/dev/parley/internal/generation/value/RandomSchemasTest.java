package dev.parley.internal.generation.value;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.parley.internal.generation.data.RandomSchemaSource;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomSchemasTest {
    private static final int SCHEMAS = Integer.getInteger("schemas", 600);

    /** The engine without Parley's own rules validates each value. Random values show which schemas are satisfiable. */
    @Test
    void generatedDataValidatesAndIsFoundWhereGuessingFindsSome() {
        SchemaRegistry judge = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
        List<String> missed = new ArrayList<>();
        int found = 0;
        for (int seed = 0; seed < SCHEMAS; seed++) {
            RandomSchemaSource random = new RandomSchemaSource(seed);
            JsonNode tree = random.schema(2);
            Schema schema = SampleSchemas.schema(Json.compact(tree));
            try {
                JsonNode value = SchemaValueGenerator.of(new GenerationMode(seed % 3, seed % 4 == 0, true))
                        .generate(schema, "");
                assertThat(judge.getSchema(tree).validate(value))
                        .as("%s for %s", value, tree)
                        .isEmpty();
                found++;
            } catch (UnsatisfiableSchemaException e) {
                Stream.generate(() -> random.value(2))
                        .limit(200)
                        .filter(schema::allows)
                        .findFirst()
                        .ifPresent(guess -> missed.add(tree + " admits " + guess + "\n"));
            }
        }
        assertThat(found).isGreaterThan(SCHEMAS / 2);
        // The search is not complete: it fails on about one satisfiable schema in a thousand.
        assertThat(missed).hasSizeLessThanOrEqualTo(SCHEMAS / 500);
    }

    @Test
    void completingAValidValueKeepsAllOfItAndStaysValid() {
        List<String> spoiled = new ArrayList<>();
        int completed = 0;
        for (int seed = 0; seed < SCHEMAS; seed++) {
            RandomSchemaSource random = new RandomSchemaSource(seed);
            JsonNode tree = random.schema(2);
            Schema schema = SampleSchemas.schema(Json.compact(tree));
            for (JsonNode given : Stream.generate(() -> random.value(2))
                    .limit(6)
                    .filter(schema::allows)
                    .toList()) {
                JsonNode value = SchemaValueGenerator.of(GenerationMode.DEFAULT).complete(schema, given);
                completed++;
                if (!schema.allows(value) || !keeps(value, given)) {
                    spoiled.add(given + " became " + value + " for " + tree + "\n");
                }
            }
        }
        assertThat(completed).isGreaterThan(SCHEMAS);
        assertThat(spoiled).isEmpty();
    }

    private static boolean keeps(JsonNode whole, JsonNode part) {
        if (part.isArray()) {
            return whole.size() == part.size()
                    && IntStream.range(0, part.size()).allMatch(i -> keeps(whole.path(i), part.get(i)));
        }
        return part.isObject()
                ? part.properties().stream().allMatch(member -> keeps(whole.path(member.getKey()), member.getValue()))
                : whole.equals(part);
    }
}
