package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.routing.Route;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.spec.Style;
import dev.parley.internal.text.Percent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decodes the parameters of one request, or the headers of one response. */
public final class ParameterReader {
    private final Map<String, String> pathVariables;
    private final String rawQuery;
    private final Headers headers;
    private final List<Parameter> parameters;
    private final Collection<SecurityScheme> schemes;
    private @Nullable Fields query;

    public ParameterReader(Route route, Request request) {
        this.pathVariables = route.variables();
        this.rawQuery = request.query();
        this.headers = request.headers();
        this.parameters = route.endpoint().parameters();
        this.schemes = route.endpoint().spec().securitySchemes().values();
    }

    /** Creates a reader for headers only. */
    public ParameterReader(Headers headers) {
        this.pathVariables = Map.of();
        this.rawQuery = "";
        this.headers = headers;
        this.parameters = List.of();
        this.schemes = List.of();
    }

    /** Throws {@link Malformed} if the text does not follow the parameter's style or media type. */
    public Reading read(Parameter parameter) {
        if (parameter.content().isPresent()) {
            return inMediaType(parameter, parameter.content().get());
        }
        Shape shape = parameter.schema().shape();
        return switch (parameter.place()) {
            case PATH -> inPath(parameter, pathVariables.getOrDefault(parameter.name(), ""), shape);
            case HEADER -> inHeader(parameter, shape);
            case COOKIE -> cookies(parameter).read(parameter.name(), parameter.style(), parameter.explode(), shape);
            case QUERY, QUERYSTRING ->
                rawQuery.isEmpty()
                        ? Reading.ABSENT
                        : query().read(parameter.name(), parameter.style(), parameter.explode(), shape);
        };
    }

    /** Returns the query keys that are not credentials and that no parameter has consumed so far. */
    public List<String> unknownQueryKeys() {
        if (rawQuery.isEmpty()) {
            return List.of();
        }
        List<String> keys = query().unused();
        keys.removeAll(declared(Place.QUERY));
        return keys;
    }

    private Fields query() {
        if (query == null) {
            query = new Fields(Pairs.ofQuery(rawQuery), Percent::decodeForm, declared(Place.QUERY));
        }
        return query;
    }

    private Fields cookies(Parameter parameter) {
        UnaryOperator<String> decode =
                parameter.style() == Style.COOKIE ? UnaryOperator.identity() : ParameterReader::decodeCookie;
        return new Fields(Pairs.ofCookies(headers), decode, declared(Place.COOKIE));
    }

    private static String decodeCookie(String raw) {
        return Percent.decode(
                raw.length() > 1 && raw.startsWith("\"") && raw.endsWith("\"")
                        ? raw.substring(1, raw.length() - 1)
                        : raw);
    }

    private Set<String> declared(Place place) {
        Set<String> names = new HashSet<>();
        for (Parameter parameter : parameters) {
            if (parameter.place() == place) {
                names.add(parameter.name());
            }
        }
        for (SecurityScheme scheme : schemes) {
            if (scheme.place() == place) {
                names.add(scheme.key());
            }
        }
        return names;
    }

    private Reading inMediaType(Parameter parameter, Content content) {
        List<String> texts = switch (parameter.place()) {
            case PATH -> List.of(Percent.decode(pathVariables.getOrDefault(parameter.name(), "")));
            case HEADER -> headers.all(parameter.name());
            case COOKIE -> cookies(parameter).take(parameter.name());
            case QUERY -> query().take(parameter.name());
            case QUERYSTRING -> wholeQuery(content);
        };
        if (texts.size() > 1) {
            throw new Malformed("the name " + texts.size() + " times, but the spec allows one value");
        }
        if (texts.isEmpty()) {
            return Reading.ABSENT;
        }
        Body body = Bodies.read(
                content,
                content.mediaType(),
                texts.get(0).getBytes(content.mediaType().charset()));
        return Reading.of(body.kind() == Body.Kind.OPAQUE ? TextNode.valueOf(texts.get(0)) : body.value());
    }

    private List<String> wholeQuery(Content content) {
        query().unused().forEach(query()::take);
        return rawQuery.isEmpty()
                ? List.of()
                : List.of(content.mediaType().isForm() ? rawQuery : Percent.decode(rawQuery));
    }

    private Reading inHeader(Parameter parameter, Shape shape) {
        List<String> lines = headers.all(parameter.name());
        if (lines.isEmpty()) {
            return Reading.ABSENT;
        }
        Delimited text = new Delimited(shape, String::strip);
        return Reading.best(
                text.readings(String.join(",", lines), parameter.style().delimiter(), parameter.explode()), shape);
    }

    private static Reading inPath(Parameter parameter, String raw, Shape shape) {
        Delimited text = new Delimited(shape, Percent::decode);
        return switch (parameter.style()) {
            case LABEL -> {
                String rest = after(".", raw);
                // RFC 6570 uses commas in a label that is not exploded, but OpenAPI's table up to 3.0.3 uses dots.
                List<Reading> readings = parameter.explode() ? new ArrayList<>() : text.readings(rest, ",", false);
                readings.addAll(text.readings(rest, ".", parameter.explode()));
                yield Reading.best(readings, shape);
            }
            case MATRIX -> inMatrix(parameter, after(";", raw), shape);
            default -> Reading.best(text.readings(raw, parameter.style().delimiter(), parameter.explode()), shape);
        };
    }

    private static Reading inMatrix(Parameter parameter, String raw, Shape shape) {
        Fields fields = new Fields(Pairs.of(raw, ';', Percent::decode), Percent::decode, Set.of());
        Reading reading = fields.read(parameter.name(), Style.FORM, parameter.explode(), shape);
        if (reading.value().isMissingNode()
                || (!reading.value().isObject() && !fields.unused().isEmpty())) {
            throw new Malformed("text that is not \";" + parameter.name() + "=\" and a value");
        }
        return reading;
    }

    private static String after(String prefix, String raw) {
        if (!raw.startsWith(prefix)) {
            throw new Malformed("text that does not start with \"" + prefix + "\"");
        }
        return raw.substring(prefix.length());
    }
}
