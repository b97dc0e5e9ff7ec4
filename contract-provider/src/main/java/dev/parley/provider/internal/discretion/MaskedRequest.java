package dev.parley.provider.internal.discretion;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.ParameterWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** A request that is safe to show. Everything that the provider's test added to it is treated as a secret. */
final class MaskedRequest {
    private static final Set<String> PLAIN_HEADERS = Set.of("accept", "content-type");

    private final Sent sent;
    private final Mask mask;
    private final Set<String> secretHeaders = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> secretKeys = new HashSet<>();
    private final Request shown;

    /** Also registers each secret of the request with the masker. */
    MaskedRequest(Sent sent, Checker checker, Mask mask) {
        this.sent = sent;
        this.mask = mask;
        sent.request().headers().forEach(this::learnHeader);
        Optional<Call> call =
                checker.request(sent.endpoint(), sent.withoutBasePath()).call();
        String path = pathAfter(call.map(Call::arguments).orElse(List.of()));
        this.shown = withBody(call.flatMap(Call::body)).withTarget(mask.echoes().scrubbed(path) + query());
    }

    String curl(String origin) {
        return Curl.of(origin, shown, secretHeaders);
    }

    private void learnHeader(String name, String value) {
        boolean isAdded = !sent.plain().headers().all(name).contains(value)
                && !PLAIN_HEADERS.contains(name.toLowerCase(Locale.ROOT));
        if (isAdded
                || mask.secrets().isCredential(Place.HEADER, name)
                || mask.secrets().isListed(name)) {
            secretHeaders.add(name);
            mask.echoes().addHeader(name, value);
        }
    }

    /** Records which parameters are secret, and returns the path with its secret parameters masked. */
    private String pathAfter(List<Call.Argument> arguments) {
        String path = sent.request().path();
        for (Call.Argument argument : arguments) {
            Parameter parameter = argument.parameter();
            if (!mask.over(
                            argument.value(),
                            parameter.name(),
                            parameter.schema().shape())
                    .equals(argument.value())) {
                switch (parameter.place()) {
                    case PATH -> path = path.replace(ParameterWriter.inPath(parameter, argument.value()), Mask.MARK);
                    case HEADER -> secretHeaders.add(parameter.name());
                    default ->
                        ParameterWriter.pairs(parameter, argument.value())
                                .forEach(pair -> secretKeys.add(Percent.decodeForm(Text.before(pair, '='))));
                }
            }
        }
        return path;
    }

    private String query() {
        if (sent.request().query().isEmpty()) {
            return "";
        }
        List<String> recorded = Text.split(sent.plain().query(), "&");
        StringJoiner query = new StringJoiner("&", "?", "");
        for (String pair : Text.split(sent.request().query(), "&")) {
            String key = Text.before(pair, '=');
            boolean isSecret = !recorded.contains(pair)
                    || secretKeys.contains(Percent.decodeForm(key))
                    || mask.secrets().isListed(Percent.decodeForm(key));
            if (isSecret) {
                mask.echoes().add(Percent.decodeForm(Text.after(pair, '=')));
            }
            query.add(isSecret ? key + "=" + Mask.MARK : pair);
        }
        return query.toString();
    }

    private Request withBody(Optional<Body> read) {
        return read.filter(body -> body.kind() != Body.Kind.OPAQUE)
                .map(body -> {
                    JsonNode value =
                            mask.over(body.value(), "", body.content().schema().shape());
                    return value.equals(body.value())
                            ? sent.request()
                            : Bodies.write(body.content(), body.mediaType(), value)
                                    .addTo(sent.request());
                })
                .orElse(sent.request());
    }
}
