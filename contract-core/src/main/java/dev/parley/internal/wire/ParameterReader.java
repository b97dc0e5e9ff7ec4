package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.ParameterStyle;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.PercentEncoding;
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
    private @Nullable StyledFieldReader query;

    public ParameterReader(MatchedRoute route, Request request) {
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

    /** Throws {@link MalformedTextException} if the text does not follow the parameter's style or media type. */
    public DecodedValue read(Parameter parameter) {
        if (parameter.content().isPresent()) {
            return readWithMediaType(parameter, parameter.content().get());
        }
        SchemaShape shape = parameter.shape();
        return switch (parameter.location()) {
            case PATH -> readPath(parameter, pathVariables.getOrDefault(parameter.name(), ""), shape);
            case HEADER -> readHeader(parameter, shape);
            case COOKIE -> cookies(parameter).read(parameter.name(), parameter.style(), parameter.explode(), shape);
            case QUERY, QUERYSTRING ->
                rawQuery.isEmpty()
                        ? DecodedValue.ABSENT
                        : query().read(parameter.name(), parameter.style(), parameter.explode(), shape);
        };
    }

    /** Returns the query keys that are not credentials and that no parameter has consumed so far. */
    public List<String> unknownQueryKeys() {
        if (rawQuery.isEmpty()) {
            return List.of();
        }
        List<String> keys = query().unusedNames();
        keys.removeAll(declaredNames(ParameterLocation.QUERY));
        return keys;
    }

    private StyledFieldReader query() {
        if (query == null) {
            NameValuePairs pairs = NameValuePairs.ofQuery(rawQuery);
            query = new StyledFieldReader(pairs, PercentEncoding::decodeForm, declaredNames(ParameterLocation.QUERY));
        }
        return query;
    }

    private StyledFieldReader cookies(Parameter parameter) {
        UnaryOperator<String> decode =
                parameter.style() == ParameterStyle.COOKIE ? UnaryOperator.identity() : ParameterReader::decodeCookie;
        return new StyledFieldReader(
                NameValuePairs.ofCookies(headers), decode, declaredNames(ParameterLocation.COOKIE));
    }

    private static String decodeCookie(String raw) {
        boolean isQuoted = raw.length() > 1 && raw.startsWith("\"") && raw.endsWith("\"");
        return PercentEncoding.decode(isQuoted ? raw.substring(1, raw.length() - 1) : raw);
    }

    private Set<String> declaredNames(ParameterLocation location) {
        Set<String> names = new HashSet<>();
        for (Parameter parameter : parameters) {
            if (parameter.location() == location) {
                names.add(parameter.name());
            }
        }
        for (SecurityScheme scheme : schemes) {
            if (scheme.location() == location) {
                names.add(scheme.key());
            }
        }
        return names;
    }

    private DecodedValue readWithMediaType(Parameter parameter, DeclaredContent content) {
        List<String> texts = switch (parameter.location()) {
            case PATH -> List.of(PercentEncoding.decode(pathVariables.getOrDefault(parameter.name(), "")));
            case HEADER -> headers.all(parameter.name());
            case COOKIE -> cookies(parameter).consume(parameter.name());
            case QUERY -> query().consume(parameter.name());
            case QUERYSTRING -> wholeQuery(content);
        };
        StyledFieldReader.rejectRepeated(texts);
        if (texts.isEmpty()) {
            return DecodedValue.ABSENT;
        }
        MediaType type = content.mediaType();
        DecodedBody body = BodyCodec.read(content, type, texts.get(0).getBytes(type.charset()));
        return DecodedValue.of(body.kind() == DecodedBody.Kind.OPAQUE ? TextNode.valueOf(texts.get(0)) : body.value());
    }

    private List<String> wholeQuery(DeclaredContent content) {
        query().unusedNames().forEach(query()::consume);
        return rawQuery.isEmpty()
                ? List.of()
                : List.of(content.mediaType().isForm() ? rawQuery : PercentEncoding.decode(rawQuery));
    }

    private DecodedValue readHeader(Parameter parameter, SchemaShape shape) {
        List<String> lines = headers.all(parameter.name());
        if (lines.isEmpty()) {
            return DecodedValue.ABSENT;
        }
        return new DelimitedValueParser(shape, String::strip)
                .parse(String.join(",", lines), parameter.style().delimiter(), parameter.explode());
    }

    private static DecodedValue readPath(Parameter parameter, String raw, SchemaShape shape) {
        DelimitedValueParser text = new DelimitedValueParser(shape, PercentEncoding::decode);
        return switch (parameter.style()) {
            case LABEL -> {
                String rest = stripPrefix(".", raw);
                // RFC 6570 uses commas in a label that is not exploded, but OpenAPI's table up to 3.0.3 uses dots.
                List<DecodedValue> candidates =
                        parameter.explode() ? new ArrayList<>() : text.parseCandidates(rest, ",", false);
                candidates.addAll(text.parseCandidates(rest, ".", parameter.explode()));
                yield DecodedValue.firstValid(candidates, shape);
            }
            case MATRIX -> readMatrix(parameter, stripPrefix(";", raw), shape);
            default -> text.parse(raw, parameter.style().delimiter(), parameter.explode());
        };
    }

    private static DecodedValue readMatrix(Parameter parameter, String raw, SchemaShape shape) {
        StyledFieldReader fields = new StyledFieldReader(
                NameValuePairs.of(raw, ';', PercentEncoding::decode), PercentEncoding::decode, Set.of());
        DecodedValue decoded = fields.read(parameter.name(), ParameterStyle.FORM, parameter.explode(), shape);
        if (decoded.value().isMissingNode()
                || (!decoded.value().isObject() && !fields.unusedNames().isEmpty())) {
            throw new MalformedTextException("text that is not \";" + parameter.name() + "=\" and a value");
        }
        return decoded;
    }

    private static String stripPrefix(String prefix, String raw) {
        if (!raw.startsWith(prefix)) {
            throw new MalformedTextException("text that does not start with \"" + prefix + "\"");
        }
        return raw.substring(prefix.length());
    }
}
