package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries over the generators that take a request's value from a provider state, such as {@code /castles/${id}}: the
 * example's value becomes a parameter of the state, which replay replaces with what the handler returns.
 */
final class Generators {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]+)}");

    private final PactInteraction interaction;
    private final Request request;
    private final ObjectNode params = Json.object();

    private Generators(PactInteraction interaction, Request request) {
        this.interaction = interaction;
        this.request = request;
    }

    /** The interaction's states, with those parameters. Every other generator is noted. */
    static List<Fixture.State> states(PactInteraction interaction, Request request, Set<String> notes) {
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
            notes.add("response: its generators are not run. They only served Pact's mock.");
        }
        return generators.states();
    }

    /** The path's generator stands alone; the others stand under their keys. */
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
                                expression, TextNode.valueOf(request.query(key).get(0)));
            case "body" -> carries(expression, inBody(key));
            default -> false;
        };
    }

    private boolean carriesPath(List<String> template, List<String> segments) {
        boolean isWhole = template.size() == segments.size();
        for (int i = 0; isWhole && i < template.size(); i++) {
            String segment = Percent.decode(segments.get(i));
            isWhole = template.get(i).contains("${")
                    ? carries(template.get(i), TextNode.valueOf(segment))
                    : Percent.decode(template.get(i)).equals(segment);
        }
        return isWhole;
    }

    /** An expression is a variable, or its bare name. */
    private boolean carries(String expression, JsonNode example) {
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
        return stated.map(value -> Json.text(value).equals(Json.text(example))).orElse(true);
    }

    private JsonNode inBody(String path) {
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

    /** Nothing says which state's handler returns a value, so each state gets it. */
    private List<Fixture.State> states() {
        return interaction.states().stream()
                .map(state -> Fixture.State.of(
                        state.name(),
                        JavaValues.toMap(params.deepCopy().setAll((ObjectNode) JavaValues.toJson(state.params())))))
                .toList();
    }
}
