package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Detects that the provider returns 404 for a resource that it has just created, when nothing else can explain the 404.
 */
final class LostThing {
    private static final Pattern ID = Pattern.compile("(?i:id)s?|.+([_-][iI]d|Id|ID)s?");
    private static final Pattern TRACING = Pattern.compile("(?i).*(request|trace|correlation).*");

    private LostThing() {}

    /**
     * Checks only the first request. It was sent right after the resource was created, so nothing can have deleted the
     * resource.
     */
    static Optional<Impasse> among(List<Trial> valid, Feed feed) {
        Trial first = valid.get(0);
        Endpoint endpoint = first.sent().endpoint();
        if ((first.status() != 404 && first.status() != 410)
                || valid.stream()
                        .anyMatch(later -> later.wasAccepted() && path(later).equals(path(first)))) {
            return Optional.empty();
        }
        // A sub-resource such as /castles/{id}/moat may correctly be missing.
        return Site.roots(first.of().call()).stream()
                .filter(site -> site.isInPath()
                        && endpoint.wirePath().replaceFirst("/$", "").endsWith("/{" + site.name() + "}"))
                .findFirst()
                .flatMap(site -> feed.sourceOf(site).filter(source -> created(source, first, site)))
                .filter(source ->
                        Site.in(first.of().call()).stream().noneMatch(site -> mayName(site) && !feed.knows(site)))
                .map(source -> new Impasse(
                        Levels.LOST,
                        "The provider's own " + source.status() + " to "
                                + source.sent().endpoint()
                                + " had just given this id, and nothing deleted it. If new resources appear only after a delay, set "
                                + Setting.GENERATED_WARN + "=lost@"
                                + endpoint.id() + "."));
    }

    /** A 202 does not count, because the resource may not exist yet. */
    private static boolean created(Trial source, Trial asking, Site site) {
        String path = path(asking);
        return source.sent().endpoint().method().equals("POST")
                && (source.status() == 201 || source.status() == 200)
                && path.substring(0, path.lastIndexOf('/')).equals(path(source))
                && gives(requireNonNull(source.answer()), last(path(source)), site, last(path));
    }

    /**
     * Requires an exact match. Using an {@code id} as a {@code {slug}}, or the id of a nested object, is only a guess
     * and proves nothing.
     */
    private static boolean gives(Response answer, String collection, Site site, String id) {
        String name = Resources.plain(site.name());
        boolean isOwnId = name.endsWith("id") && isKind(name.replaceFirst("id$", ""), collection);
        return answer.headers().first("Location").stream()
                        .map(location ->
                                Percent.decode(Text.before(location, '?').replaceFirst("/$", "")))
                        .anyMatch(location -> ("/" + location).endsWith("/" + collection + "/" + id))
                || things(answer, collection)
                        .flatMap(thing ->
                                Resources.fields(thing, key -> key.equals(name) || (isOwnId && key.equals("id"))))
                        .anyMatch(value -> Json.text(value).equals(id));
    }

    /** Returns the body and the objects that it wraps. */
    private static Stream<JsonNode> things(Response answer, String collection) {
        try {
            JsonNode body = Json.parse(answer.bodyText());
            return Stream.concat(
                    Stream.of(body),
                    body.properties().stream()
                            .filter(field ->
                                    field.getKey().matches("data|result|item") || isKind(field.getKey(), collection))
                            .map(Map.Entry::getValue));
        } catch (Malformed | LimitExceeded notJson) {
            return Stream.empty();
        }
    }

    private static boolean isKind(String noun, String collection) {
        return Resources.plain(collection).startsWith(Resources.plain(noun).replaceFirst("y$", ""));
    }

    /** Whether a generated value at this location could be the cause of the 404. */
    private static boolean mayName(Site site) {
        Parameter parameter = site.parameter();
        return site.isInPath()
                || (parameter != null && parameter.place() == Place.QUERY)
                || (ID.matcher(site.name()).matches()
                        && !TRACING.matcher(site.name()).matches());
    }

    private static String path(Trial trial) {
        return trial.sent().request().path().replaceFirst("/$", "");
    }

    private static String last(String path) {
        return Percent.decode(path.substring(path.lastIndexOf('/') + 1));
    }
}
