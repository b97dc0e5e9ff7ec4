package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.JsonInputFile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The Pact matchers at one path. If they are combined with OR, it is enough that one of them matches. */
record PactMatcherGroup(List<JsonNode> matchers, boolean isCombinedWithOr) {
    static final PactMatcherGroup BY_TYPE =
            new PactMatcherGroup(List.of(Json.object().put("match", "type")), false);

    /** V2 has one matcher; later versions have a list. */
    static PactMatcherGroup read(JsonInputFile file, JsonNode parent, String key) {
        JsonNode group = file.required(parent, key, "object");
        List<JsonNode> matchers = group.has("matchers") ? file.objects(group, "matchers") : List.of(group);
        for (JsonNode matcher : matchers) {
            for (String bound : List.of("min", "max")) {
                if (matcher.hasNonNull(bound) && !matcher.path(bound).asText().matches("\\d{1,9}")) {
                    throw file.invalidValue(matcher, bound, "a count");
                }
            }
            if (kind(matcher).equals("regex")) {
                file.text(matcher, "regex");
            }
        }
        return new PactMatcherGroup(matchers, group.path("combine").asText().equalsIgnoreCase("OR"));
    }

    /** Returns the name in lower case without dashes, since Pact versions differ. Early ones omit the name. */
    static String kind(JsonNode matcher) {
        Stream<String> implied =
                Stream.of("regex", "min", "max", "timestamp", "time", "date").filter(matcher::has);
        String kind = matcher.has("match")
                ? matcher.path("match").asText()
                : implied.findFirst().orElse("equality");
        return kind.matches("min|max") ? "type" : kind.replace("-", "").toLowerCase(Locale.ROOT);
    }

    Optional<JsonNode> find(String... kinds) {
        return matchers.stream()
                .filter(matcher -> List.of(kinds).contains(kind(matcher)))
                .findFirst();
    }

    boolean has(String... kinds) {
        return find(kinds).isPresent();
    }

    boolean hasOnly(String kind) {
        return matchers.stream().allMatch(matcher -> kind(matcher).equals(kind));
    }

    /** Returns the {@code min} or {@code max} size of an array. */
    OptionalInt sizeBound(String name) {
        return matchers.stream()
                .filter(matcher -> matcher.hasNonNull(name))
                .mapToInt(matcher -> matcher.path(name).asInt())
                .findFirst();
    }
}
