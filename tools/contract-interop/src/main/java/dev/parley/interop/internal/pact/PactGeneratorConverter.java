package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.PercentEncoding;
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
record PactGeneratorConverter(
        PactInteraction interaction, Request request, List<StateBinding> bindings, ObjectNode params) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]+)}");

    private static final String TEST_VALUE = "987654321";

    /** A location in the request that takes its value from the named state parameter. */
    record StateBinding(String location, String name, Function<Request, JsonNode> value) {}

    /** Converts the provider state generators, and adds a warning for every other generator. */
    static PactGeneratorConverter of(PactInteraction interaction, Request request, Set<String> warnings) {
        PactGeneratorConverter generators =
                new PactGeneratorConverter(interaction, request, new ArrayList<>(), Json.object());
        JsonNode categories = interaction.request().generators();
        for (String category : Json.keys(categories)) {
            JsonNode given = categories.get(category);
            // The path has a single generator. The other categories have a generator for each key.
            JsonNode byKey = given.path("type").isTextual() ? Json.object().set("", given) : given;
            for (String key : Json.keys(byKey)) {
                if (!generators.tryBind(category, key, byKey.get(key))) {
                    String location = ("request " + category + " " + key).strip();
                    warnings.add(location + ": its example is sent, since Parley does not run this generator.");
                }
            }
        }
        if (!interaction.response().generators().isEmpty()) {
            warnings.add("response: its generators are not run. Only Pact's mock used them.");
        }
        return generators;
    }

    /** Returns a warning for each location where replay would not insert the value that a state handler returns. */
    List<String> warningsForUnreplacedValues(ReplayableFixture replayable) {
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        replayable.states().forEach(state -> state.params().forEach(given::putIfAbsent));
        List<String> warnings = new ArrayList<>();
        for (StateBinding binding : bindings) {
            ReplayableFixture replaced = replayable.withStateValues(given, Map.of(binding.name(), TEST_VALUE));
            if (!Json.text(binding.value().apply(replaced.request())).equals(TEST_VALUE)) {
                warnings.add(
                        "request " + binding.location() + ": its example is sent, not the \"" + binding.name()
                                + "\" that a handler returns. Give the state parameter the name of this request parameter or field.");
            }
        }
        return warnings;
    }

    private boolean tryBind(String category, String key, JsonNode generator) {
        String expression = generator.path("expression").asText();
        String type = generator.path("type").asText();
        if (!type.equals("ProviderState") || interaction.states().isEmpty()) {
            return false;
        }
        return switch (category) {
            case "path" -> tryBindPath(Text.split(expression, "/"), Text.split(request.path(), "/"));
            case "query" ->
                request.query(key).size() == 1 && tryBind("query " + key, expression, sent -> queryValue(sent, key));
            case "body" -> tryBind("body " + key, expression, sent -> bodyValue(sent, key));
            default -> false;
        };
    }

    private boolean tryBindPath(List<String> template, List<String> segments) {
        boolean allMatch = template.size() == segments.size();
        for (int i = 0; allMatch && i < template.size(); i++) {
            int fromEnd = segments.size() - i;
            allMatch = template.get(i).contains("${")
                    ? tryBind("path", template.get(i), sent -> pathSegment(sent, fromEnd))
                    : PercentEncoding.decode(template.get(i)).equals(PercentEncoding.decode(segments.get(i)));
        }
        return allMatch;
    }

    /** An expression is a variable, or only the variable's name. */
    private boolean tryBind(String location, String expression, Function<Request, JsonNode> valueIn) {
        JsonNode example = valueIn.apply(request);
        Matcher variable = VARIABLE.matcher(expression);
        String name = variable.matches() ? variable.group(1) : expression;
        if (name.isEmpty() || name.contains("${") || !example.isValueNode()) {
            return false;
        }
        Optional<JsonNode> declared = interaction.states().stream()
                .filter(state -> state.params().containsKey(name))
                .map(state -> JavaJsonConverter.toJson(state.params().get(name)))
                .findFirst()
                .or(() -> Optional.ofNullable(params.get(name)));
        if (declared.isEmpty()) {
            params.set(name, example);
        }
        if (!Json.text(declared.orElse(example)).equals(Json.text(example))) {
            return false;
        }
        bindings.add(new StateBinding(location, name, valueIn));
        return true;
    }

    /** Segments are counted from the end, since a fixture has no base path. */
    private static JsonNode pathSegment(Request request, int fromEnd) {
        List<String> segments = Text.split(request.path(), "/");
        return TextNode.valueOf(PercentEncoding.decode(segments.get(Math.max(0, segments.size() - fromEnd))));
    }

    private static JsonNode queryValue(Request request, String key) {
        return TextNode.valueOf(String.join(",", request.query(key)));
    }

    private static JsonNode bodyValue(Request request, String path) {
        try {
            JsonNode body = Json.parse(request.bodyText());
            return PactPathSyntax.parse(path)
                    .map(parsed -> PactPathSyntax.valueAt(parsed, body))
                    .orElse(MissingNode.getInstance());
        } catch (MalformedTextException notJson) {
            return MissingNode.getInstance();
        }
    }

    /** Pact does not say which state's handler returns a value, so every state gets it as a parameter. */
    List<Fixture.State> states() {
        return interaction.states().stream()
                .map(state -> {
                    ObjectNode all = params.deepCopy().setAll((ObjectNode) JavaJsonConverter.toJson(state.params()));
                    return Fixture.State.of(state.name(), JavaJsonConverter.toMap(all));
                })
                .toList();
    }
}
