package dev.parley.cli.internal.common;

import dev.parley.ParleyException;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a request, a response or both. */
public final class RequestResponseFlags {
    @Option(
            names = "--request",
            paramLabel = "REQUEST",
            description = "A method and target, such as 'GET /castles?limit=2', or @FILE with an HTTP message.")
    private @Nullable String request;

    @Option(
            names = {"-H", "--header"},
            paramLabel = "HEADER",
            description = "A request header: 'Name: value'.")
    private List<String> headers = new ArrayList<>();

    @Option(names = "--body", paramLabel = "BODY", description = "The request's body, or @FILE. Default type: JSON.")
    private @Nullable String body;

    @Option(
            names = {"--status", "--response"},
            paramLabel = "RESPONSE",
            description = "A status, such as 200, or @FILE with an HTTP message.")
    private @Nullable String response;

    @Option(names = "--response-header", paramLabel = "HEADER", description = "A response header: 'Name: value'.")
    private List<String> responseHeaders = new ArrayList<>();

    @Option(
            names = "--response-body",
            paramLabel = "BODY",
            description = "The response's body, or @FILE. Default type: JSON.")
    private @Nullable String responseBody;

    public Exchange read(InputStream in) {
        return new Exchange(
                request(in).orElseThrow(RequestResponseFlags::missingRequest),
                response(in).orElseThrow(RequestResponseFlags::missingResponse));
    }

    public Optional<Request> request(InputStream in) {
        if (request == null && (body != null || !headers.isEmpty())) {
            throw missingRequest();
        }
        return Optional.ofNullable(request)
                .map(given -> HttpMessageArgument.read(given, headers, body, in).toRequest());
    }

    public Optional<Response> response(InputStream in) {
        if (response == null && (responseBody != null || !responseHeaders.isEmpty())) {
            throw missingResponse();
        }
        return Optional.ofNullable(response)
                .map(given -> HttpMessageArgument.read(given, responseHeaders, responseBody, in)
                        .toResponse());
    }

    private static ParleyException missingRequest() {
        return new ParleyException("The request has no method and path. Add them, such as --request 'POST /castles';"
                + " or, for a response, use --response-body and --response-header.");
    }

    private static ParleyException missingResponse() {
        return new ParleyException("The response has no status. Add one, such as --status 200.");
    }
}
