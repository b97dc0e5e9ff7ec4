package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A request whose parameters and body are JSON values, independent of how they are serialized.
 *
 * @param arguments the declared parameters that are present
 */
public record DecodedRequest(Endpoint endpoint, List<Argument> arguments, Optional<DecodedBody> body) {
    private static final String PATH_CHARACTERS = "/:@!$&'()*+,;=%";

    /** One parameter's value. */
    public record Argument(Parameter parameter, JsonNode value) {}

    /** Serializes the request, without a base path or credentials. An {@code OPAQUE} body is omitted. */
    public Request toRequest() {
        String path = PercentEncoding.encode(endpoint.requestPath(), PATH_CHARACTERS + "{}");
        List<String> query = new ArrayList<>();
        List<String> cookies = new ArrayList<>();
        Headers headers = Headers.of();
        for (Argument argument : arguments) {
            Parameter parameter = argument.parameter();
            JsonNode value = argument.value();
            switch (parameter.location()) {
                case PATH -> {
                    String variable = "{" + PercentEncoding.encode(parameter.name(), PATH_CHARACTERS) + "}";
                    path = path.replace(variable, ParameterWriter.toPathValue(parameter, value));
                }
                case QUERY, QUERYSTRING -> query.addAll(ParameterWriter.toPairs(parameter, value));
                case COOKIE -> cookies.addAll(ParameterWriter.toPairs(parameter, value));
                case HEADER ->
                    headers = headers.plus(parameter.name(), ParameterWriter.toHeaderValue(parameter, value));
            }
        }
        Request request = Request.of(endpoint.method(), query.isEmpty() ? path : path + "?" + String.join("&", query))
                .withHeaders(cookies.isEmpty() ? headers : headers.plus("Cookie", String.join("; ", cookies)));
        return body.filter(given -> given.kind() != DecodedBody.Kind.OPAQUE)
                .map(given -> given.encode().addTo(request))
                .orElse(request);
    }
}
