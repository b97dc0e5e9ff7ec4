package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts the Pact generators that take a request value from a provider state, such as {@code /castles/${id}}. The
 * example value becomes a parameter of the state, and replay replaces it with the value that the state handler returns.
 */
final class Generators {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]+)}");

    private static final String PROBE = "987654321";

    /** A location in the request that takes its value from the named state parameter. */
    private record Carried(String place, String name, Function<Request, JsonNode> value) {}

    private final List<Carried> carried = new ArrayList<>();
    private final PactInteraction interaction;
    private final Request request;
    private final ObjectNode params = Json.object();

    private Generators(PactInteraction interaction, Request request) {
        this.interaction = interaction;
        this.request = request;
    }

    /** Converts the provider state generators, and adds a warning for every other generator. */
    static Generators of(PactInteraction interaction, Request request, Set<String> notes) {
        Generators generators = new Generators(interaction, request);
        for (Map.Entry<String, JsonNode> category :
                interaction.request().generators().properties()) {
            byKey(category.getValue()).forEach((key, generator) -> {
                if (!generators.carries(category.getKey(), key, generator)) {
                    notes.add(("request " + category.getKey() + " " + key).strip()
                            + ": its example is sent, since Parley does not run this generator.");
                }
            });
        }
        if (!interaction.response().generators().isEmpty()) {
            notes.add("response: its generators are not run. Only Pact's mock used them.");
        }
        return generators;
    }

    /** Returns a warning for each location where replay would not insert the value that a state handler returns. */
    List<String> unreplaced(Rerun rerun) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        rerun.states().forEach(state -> state.params().forEach(given::putIfAbsent));
        return carried.stream()
                .filter(one -> !Json.text(one.value()
                                .apply(rerun.with(given, Map.of(one.name(), PROBE))
                                        .request()))
                        .equals(PROBE))
                .map(one -> "request " + one.place() + ": its example is sent, not the \"" + one.name()
                        + "\" that a handler returns. Give the state parameter the name of this request parameter or field.")
                .toList();
    }

    /** The path has a single generator. The other categories have a generator for each key. */
    private static Map<String, JsonNode> byKey(JsonNode category) {
        if (category.path("type").isTextual()) {
            return Map.of("", category);
        }
        Map<String, JsonNode> byKey = new LinkedHashMap<>();
        category.properties().forEach(entry -> byKey.put(entry.getKey(), entry.getValue()));
        return byKey;
    }

    private boolean carries(String category, String key, JsonNode generator) {
        String expression = generator.path("expression").asText();
        if (!generator.path("type").asText().equals("ProviderState")
                || interaction.states().isEmpty()) {
            return false;
        }
        return switch (category) {
            case "path" -> carriesPath(Text.split(expression, "/"), Text.split(request.path(), "/"));
            case "query" ->
                request.query(key).size() == 1
                        && carries(
                                "query " + key,
                                expression,
                                sent -> TextNode.valueOf(String.join(",", sent.query(key))));
            case "body" -> carries("body " + key, expression, sent -> inBody(sent, key));
            default -> false;
        };
    }

    private boolean carriesPath(List<String> template, List<String> segments) {
        boolean isWhole = template.size() == segments.size();
        for (int i = 0; isWhole && i < template.size(); i++) {
            int fromEnd = segments.size() - i;
            isWhole = template.get(i).contains("${")
                    ? carries("path", template.get(i), sent -> inPath(sent, fromEnd))
                    : Percent.decode(template.get(i)).equals(Percent.decode(segments.get(i)));
        }
        return isWhole;
    }

    /** An expression is a variable, or only the variable's name. */
    private boolean carries(String place, String expression, Function<Request, JsonNode> valueIn) {
        JsonNode example = valueIn.apply(request);
        Matcher variable = VARIABLE.matcher(expression);
        String name = variable.matches() ? variable.group(1) : expression;
        if (name.isEmpty() || name.contains("${") || !example.isValueNode()) {
            return false;
        }
        Optional<JsonNode> stated = interaction.states().stream()
                .filter(state -> state.params().containsKey(name))
                .map(state -> JavaValues.toJson(state.params().get(name)))
                .findFirst()
                .or(() -> Optional.ofNullable(params.get(name)));
        if (stated.isEmpty()) {
            params.set(name, example);
        }
        boolean agrees =
                stated.map(value -> Json.text(value).equals(Json.text(example))).orElse(true);
        if (agrees) {
            carried.add(new Carried(place, name, valueIn));
        }
        return agrees;
    }

    /** Segments are counted from the end, since a fixture has no base path. */
    private static JsonNode inPath(Request request, int fromEnd) {
        List<String> segments = Text.split(request.path(), "/");
        return TextNode.valueOf(Percent.decode(segments.get(Math.max(0, segments.size() - fromEnd))));
    }

    private static JsonNode inBody(Request request, String path) {
        try {
            JsonNode value = Json.parse(request.bodyText());
            for (Object step : RulePath.parse(path).map(RulePath::steps).orElse(List.of(RulePath.Wildcard.ANY))) {
                value = !(step instanceof String key)
                        ? MissingNode.getInstance()
                        : value.isArray() && key.matches("\\d{1,9}")
                                ? value.path(Integer.parseInt(key))
                                : value.path(key);
            }
            return value;
        } catch (Malformed notJson) {
            return MissingNode.getInstance();
        }
    }

    /**
     * Returns the interaction's states. Pact does not say which state's handler returns a value, so every state gets it
     * as a parameter.
     */
    List<Fixture.State> states() {
        return interaction.states().stream()
                .map(state -> Fixture.State.of(
                        state.name(),
                        JavaValues.toMap(params.deepCopy().setAll((ObjectNode) JavaValues.toJson(state.params())))))
                .toList();
    }
}
