package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.Scalars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the operations that create or list the resources that an id refers to, and finds such an id in their responses.
 */
final class Resources {
    private static final Pattern VARIABLE = Pattern.compile("\\{[^}]*\\}");

    private Resources() {}

    /**
     * Returns the path of the collection that the id at this location belongs to, without variable names. Empty if the
     * value is not an id.
     */
    static Optional<String> collectionOf(Site site, Endpoint endpoint) {
        if (!site.shape().allowedValues().isEmpty()) {
            return Optional.empty();
        }
        if (site.isInPath()) {
            int at = endpoint.wirePath().indexOf("/{" + site.name() + "}");
            return at < 0
                    ? Optional.empty()
                    : Optional.of(blank(endpoint.wirePath().substring(0, at)));
        }
        if (!site.name().matches(".+([_-]id|Id|ID)")) {
            return Optional.empty();
        }
        String noun = plain(site.name()).replaceFirst("id$", "");
        List<String> names = List.of(noun, noun + "s", noun + "es", noun.replaceFirst("y$", "ies"));
        return endpoint.spec().operations().stream()
                .map(other -> blank(other.wirePath()))
                .filter(path -> !path.equals(blank(endpoint.wirePath()))
                        && names.contains(plain(path.substring(path.lastIndexOf('/') + 1))))
                .min(Comparator.comparingInt(String::length));
    }

    static Optional<Endpoint> on(OpenApi spec, String method, String collection) {
        return spec.operations().stream()
                .filter(endpoint -> endpoint.method().equals(method)
                        && blank(endpoint.wirePath()).equals(collection))
                .findFirst();
    }

    static String blank(String path) {
        return VARIABLE.matcher(path).replaceAll("{}").replaceFirst("/$", "");
    }

    /**
     * Tries, in order: a response field with the location's name, a field {@code id}, the end of the {@code Location}
     * header, and the request body.
     */
    static Optional<JsonNode> idIn(Trial trial, Site site) {
        Response answer = requireNonNull(trial.answer());
        List<JsonNode> things = things(answer);
        Stream<JsonNode> located = answer.headers().first("Location").stream()
                .map(location -> Text.before(location, '?').replaceFirst("/$", ""))
                .map(path -> TextNode.valueOf(Percent.decode(path.substring(path.lastIndexOf('/') + 1))));
        String name = plain(site.name());
        Stream<JsonNode> answered = things.stream()
                .flatMap(thing -> Stream.concat(
                        fields(thing, name::equals),
                        fields(thing, key -> key.equals("id") || (key.length() > 2 && name.endsWith(key)))));
        Stream<JsonNode> sent = trial.of().call().body().stream().flatMap(body -> fields(body.value(), name::equals));
        return Stream.concat(Stream.concat(answered, located), sent)
                .map(id -> Scalars.read(Json.text(id), site.shape()))
                .filter(site.shape()::admits)
                .findFirst();
    }

    /** Returns the response's object or its first item, then the objects one level deeper. */
    private static List<JsonNode> things(Response answer) {
        try {
            JsonNode body = Json.parse(answer.bodyText());
            List<JsonNode> things = new ArrayList<>(List.of(body));
            if (body.isObject() && !body.has("id")) {
                body.forEach(things::add);
            }
            return things.stream()
                    .map(thing -> thing.isArray() ? thing.path(0) : thing)
                    .toList();
        } catch (Malformed | LimitExceeded notJson) {
            return List.of();
        }
    }

    static Stream<JsonNode> fields(JsonNode thing, Predicate<String> isWanted) {
        return thing.properties().stream()
                .filter(field -> isWanted.test(plain(field.getKey())))
                .map(Map.Entry::getValue)
                .filter(value -> value.isTextual() || value.isIntegralNumber());
    }

    static String plain(String name) {
        return name.replaceAll("[_-]", "").toLowerCase(Locale.ROOT);
    }
}
