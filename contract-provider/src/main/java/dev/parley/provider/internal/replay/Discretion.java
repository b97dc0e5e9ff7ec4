package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.fixture.Echoes;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.Secrets;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.ParameterWriter;
import dev.parley.provider.internal.http.Address;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps secrets out of a failure. Whatever the provider's side added to a request is taken for one, as is each value that
 * the spec or the user marks; and so is any echo of them in the answer.
 */
final class Discretion {
    private static final String MARK = "REDACTED";
    private static final int EXCERPT = 200;
    private static final Set<String> PLAIN_HEADERS = Set.of("accept", "content-type");

    private final Secrets secrets;
    private final Evidence.@Nullable Sent sent;
    private final Echoes echoes = new Echoes();
    private final Set<String> secretHeaders = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final @Nullable Request shown;

    Discretion(Checker checker, Evidence.@Nullable Sent sent) {
        this.secrets = checker.secrets();
        this.sent = sent;
        this.shown = sent == null ? null : masked(sent, checker);
    }

    Optional<String> curl(Address address) {
        return Optional.ofNullable(shown).map(request -> Curl.of(address.origin(), request, secretHeaders));
    }

    String text(String text) {
        return echoes.scrubbed(text);
    }

    Fault fault(Fault fault) {
        return new Fault(
                fault.code(),
                text(fault.place()),
                value(fault.expected()),
                value(fault.actual()),
                fault.origin(),
                fault.isWarning());
    }

    /** The start of an error's body, on one line. */
    Optional<String> excerpt(Response response) {
        Optional<MediaType> type = MediaType.of(response.headers());
        if (sent == null
                || !response.hasBody()
                || type.filter(known -> !known.isJson() && !known.isText()).isPresent()) {
            return Optional.empty();
        }
        try {
            String body = response.bodyText();
            if (type.filter(MediaType::isJson).isPresent()) {
                Optional<Content> content = sent.endpoint()
                        .answer(response.status())
                        .flatMap(answer -> Content.covering(answer.contents(), type.get()));
                body = Json.compact(masked(
                        Json.parse(body),
                        "",
                        content.map(found -> found.schema().shape()).orElse(null)));
            }
            return Optional.of(Text.shorten(text(body).strip().replaceAll("\\s+", " "), EXCERPT));
        } catch (Malformed | LimitExceeded | SpecFlaw unreadable) {
            return Optional.empty();
        }
    }

    /** A value in a fault is cut short, so a long secret may be there only in part. */
    private String value(String text) {
        String scrubbed = text(text);
        int cut = scrubbed.lastIndexOf("...");
        String tail = cut < 0 ? "" : scrubbed.substring(Math.max(0, cut - 12), cut);
        return sent != null && !tail.isEmpty() && holds(sent.request(), tail) && !holds(sent.plain(), tail)
                ? "a value with a credential in it"
                : scrubbed;
    }

    private static boolean holds(Request request, String text) {
        return request.target().contains(text)
                || request.headers().names().stream()
                        .anyMatch(name -> request.headers().all(name).toString().contains(text));
    }

    private Request masked(Evidence.Sent sent, Checker checker) {
        Request request = sent.request();
        request.headers().forEach((name, value) -> {
            boolean isAdded = !sent.plain().headers().all(name).contains(value)
                    && !PLAIN_HEADERS.contains(name.toLowerCase(Locale.ROOT));
            if (isAdded || secrets.isCredential(Place.HEADER, name) || secrets.isListed(name)) {
                secretHeaders.add(name);
                echoes.addHeader(name, value);
            }
        });
        String path = request.path();
        Set<String> secretKeys = new HashSet<>();
        Request bare = request.withTarget(
                path.startsWith(sent.basePath())
                        ? request.target().substring(sent.basePath().length())
                        : request.target());
        Optional<Call> call = checker.request(sent.endpoint(), bare).call();
        for (Call.Argument argument : call.map(Call::arguments).orElse(List.of())) {
            Parameter parameter = argument.parameter();
            if (!masked(argument.value(), parameter.name(), parameter.schema().shape())
                    .equals(argument.value())) {
                switch (parameter.place()) {
                    case PATH -> path = path.replace(ParameterWriter.inPath(parameter, argument.value()), MARK);
                    case HEADER -> secretHeaders.add(parameter.name());
                    default ->
                        ParameterWriter.pairs(parameter, argument.value())
                                .forEach(pair -> secretKeys.add(Percent.decodeForm(Text.before(pair, '='))));
                }
            }
        }
        return withMaskedBody(request, call.flatMap(Call::body)).withTarget(text(path) + maskedQuery(sent, secretKeys));
    }

    private String maskedQuery(Evidence.Sent sent, Set<String> secretKeys) {
        List<String> recorded = Text.split(sent.plain().query(), "&");
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String pair : sent.request().query().isEmpty()
                ? List.<String>of()
                : Text.split(sent.request().query(), "&")) {
            String key = Text.before(pair, '=');
            boolean isSecret = !recorded.contains(pair)
                    || secretKeys.contains(Percent.decodeForm(key))
                    || secrets.isListed(Percent.decodeForm(key));
            if (isSecret) {
                echoes.add(Percent.decodeForm(Text.after(pair, '=')));
            }
            query.add(isSecret ? key + "=" + MARK : pair);
        }
        return query.toString();
    }

    private Request withMaskedBody(Request request, Optional<Body> read) {
        return read.filter(body -> body.kind() != Body.Kind.OPAQUE)
                .map(body -> {
                    JsonNode value =
                            masked(body.value(), "", body.content().schema().shape());
                    return value.equals(body.value())
                            ? request
                            : Bodies.write(body.content(), body.mediaType(), value)
                                    .addTo(request);
                })
                .orElse(request);
    }

    private JsonNode masked(JsonNode value, String name, @Nullable Shape shape) {
        if (secrets.isListed(name)
                || (shape != null && Secrets.isMarked(shape))
                || (value.isTextual() && echoes.isSecret(value.asText()))) {
            echoes.add(value);
            return TextNode.valueOf(MARK);
        }
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(masked(item, "", shape == null ? null : shape.item(items.size()))));
            return items;
        }
        ObjectNode members = Json.object();
        value.properties()
                .forEach(member -> members.set(
                        member.getKey(),
                        masked(
                                member.getValue(),
                                member.getKey(),
                                shape == null ? null : shape.property(member.getKey()))));
        return value.isObject() ? members : value;
    }
}
