package dev.parley.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.internal.validation.ViolationJson;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley validate}. */
@Command(
        name = "validate",
        description = "Check a request, a response or both against a spec.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley validate openapi.yaml --request 'POST /castles' --body @castle.json",
            "  parley validate openapi.yaml --operation getCastle --status 200 --response-body @castle.json",
            "  curl -si http://localhost:8080/castles/42 | parley validate openapi.yaml --operation getCastle --response @-"
        })
final class ValidateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "SPEC", description = "The OpenAPI file or URL.")
    private String spec = "";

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

    @Option(
            names = "--body",
            paramLabel = "BODY",
            description = "The request's body, or @FILE. JSON unless a header says otherwise.")
    private @Nullable String body;

    @Option(
            names = "--operation",
            paramLabel = "ID",
            description = "The operation, for a response without its request.")
    private @Nullable String operation;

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
            description = "The response's body, or @FILE. JSON unless a header says otherwise.")
    private @Nullable String responseBody;

    @Mixin
    private CommonOptions options = new CommonOptions();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        requireWholeMessages();
        Checker checker = Checker.of(OpenApi.of(Spec.load(spec)), options.settings());
        Optional<Endpoint> named = Optional.ofNullable(operation).map(checker.spec()::operation);
        Optional<CheckedRequest> checked = Optional.ofNullable(request)
                .map(given -> Message.read(given, headers, body, terminal.in()).toRequest())
                .map(read -> named.isPresent() ? checker.request(named.get(), read) : checker.request(read));
        Optional<Endpoint> endpoint = checked.isPresent() ? checked.get().endpoint() : named;
        List<Fault> requestFaults = checked.map(CheckedRequest::faults).orElse(List.of());
        List<Fault> responseFaults = List.of();
        if (response != null && endpoint.isPresent()) {
            String method = checked.map(read -> read.request().method())
                    .orElse(endpoint.get().method());
            responseFaults = checker.response(
                    endpoint.get(),
                    method,
                    Message.read(response, responseHeaders, responseBody, terminal.in())
                            .toResponse());
        }
        return report(endpoint, requestFaults, responseFaults);
    }

    private void requireWholeMessages() {
        if (response == null && (responseBody != null || !responseHeaders.isEmpty())) {
            throw new ParleyException("The response has no status. Add one, such as --status 200.");
        }
        if (request == null && (body != null || !headers.isEmpty())) {
            throw new ParleyException("The request has no method and path. Add them, such as --request 'POST /castles';"
                    + " or, for a response, use --response-body and --response-header.");
        }
        if (request == null && (response == null || operation == null)) {
            throw new ParleyException("There is nothing to check. Give --request, or --operation and --status.");
        }
    }

    private int report(Optional<Endpoint> endpoint, List<Fault> requestFaults, List<Fault> responseFaults) {
        boolean isValid = !Fault.anyFails(requestFaults) && !Fault.anyFails(responseFaults);
        if (options.json()) {
            ObjectNode result = Json.object()
                    .put("valid", isValid)
                    .put("operation", endpoint.map(Endpoint::id).orElse(null));
            result.set("request", ViolationJson.of(requestFaults));
            result.set("response", ViolationJson.of(responseFaults));
            terminal.print(result);
        } else {
            terminal.print((isValid ? "valid" : "invalid")
                    + endpoint.map(found -> ": " + found.id() + " (" + found + ")")
                            .orElse(""));
            printFaults("request", requestFaults);
            printFaults("response", responseFaults);
        }
        return isValid ? Exit.FINE : Exit.FINDING;
    }

    private void printFaults(String side, List<Fault> faults) {
        if (!faults.isEmpty()) {
            terminal.print("  " + side + "\n" + FaultTable.of(faults, "    "));
        }
    }
}
