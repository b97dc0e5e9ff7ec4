package dev.parley.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberRangeTest {
    private static NumberRange range(String schema) {
        SpecNode root = SpecDocuments.ofSchema(
                        new SpecFileLocation("file:/a.json", "a.json"), Json.parse(schema), uri -> new byte[0])
                .root();
        return NumberRange.of(AllOfSchemas.of(List.of(new SchemaCache().at(root, MessageDirection.REQUEST))));
    }

    private static NumberBound bound(String keyword, String value) {
        return new NumberBound(keyword, new BigDecimal(value));
    }

    @Test
    void combinesTheBoundsStepsAndFormatsOfAllMembers() {
        NumberRange range = range("""
                {"allOf": [{"type": "integer", "format": "int8"}, {"exclusiveMinimum": 120, "multipleOf": 1.5}]}""");

        assertThat(range.strictest(true)).contains(bound("exclusiveMinimum", "120"));
        assertThat(range.strictest(false)).contains(bound("exclusiveMaximum", "128"));
        assertThat(range.enumerate(10).orElseThrow()).map(Json::text).containsExactly("123", "126");
    }

    @Test
    void isEmptyIfNoMultipleLiesBetweenItsBounds() {
        assertThat(range("{\"minimum\": 1.2, \"maximum\": 1.8}").isEmpty()).isFalse();
        assertThat(range("{\"minimum\": 1.2, \"maximum\": 1.8, \"type\": \"integer\"}")
                        .isEmpty())
                .isTrue();
        assertThat(range("{\"minimum\": 1, \"exclusiveMaximum\": 1}").isEmpty()).isTrue();
    }

    @Test
    void theOppositeOfABoundAllowsExactlyWhatItRejects() {
        for (String keyword : SchemaKeywords.BOUNDS) {
            NumberBound bound = bound(keyword, "5");
            for (int number = 3; number <= 7; number++) {
                BigDecimal value = BigDecimal.valueOf(number);
                assertThat(bound.opposite().allows(value))
                        .as("%s for %s", bound, value)
                        .isNotEqualTo(bound.allows(value));
            }
        }
    }
}
