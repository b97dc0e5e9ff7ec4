package dev.parley.cli.internal;

import dev.parley.http.Exchange;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that spell out one whole exchange. */
public final class ExchangeFlags {
    @Option(
            names = "--request",
            required = true,
            paramLabel = "REQUEST",
            description = "A method and target, such as 'GET /castles?limit=2', or @FILE with an HTTP message.")
    private String request = "";

    @Option(
            names = {"-H", "--header"},
            paramLabel = "HEADER",
            description = "A request header: 'Name: value'.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--body",
            paramLabel = "BODY",
            description = "The request's body, or @FILE. JSON unless a header says otherwise.")
    private @Nullable String body;

    @Option(
            names = {"--status", "--response"},
            required = true,
            paramLabel = "RESPONSE",
            description = "A status, such as 200, or @FILE with an HTTP message.")
    private String response = "";

    @Option(names = "--response-header", paramLabel = "HEADER", description = "A response header: 'Name: value'.")
    private List<String> responseHeaders = new ArrayList<>();

    @Option(names = "--response-body", paramLabel = "BODY", description = "The response's body, or @FILE.")
    private @Nullable String responseBody;

    public Exchange read(InputStream in) {
        return new Exchange(
                Message.read(request, headers, body, in).toRequest(),
                Message.read(response, responseHeaders, responseBody, in).toResponse());
    }
}
