package dev.parley.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.internal.validation.ViolationJson;
import dev.parley.spec.Spec;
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
            names = "--operation",
            paramLabel = "ID",
            description = "The operation, for a response without its request.")
    private @Nullable String operation;

    @Mixin
    private ExchangeFlags exchange = new ExchangeFlags();

    @Mixin
    private CommonOptions options = new CommonOptions();

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<Request> request = exchange.request(terminal.in());
        Optional<Response> response = exchange.response(terminal.in());
        if (request.isEmpty() && (response.isEmpty() || operation == null)) {
            throw new ParleyException("There is nothing to check. Give --request, or --operation and --status.");
        }
        Checker checker = Checker.of(OpenApi.of(Spec.load(spec)), options.settings());
        Optional<Endpoint> named = Optional.ofNullable(operation).map(checker.spec()::operation);
        Optional<CheckedRequest> checked =
                request.map(read -> named.isPresent() ? checker.request(named.get(), read) : checker.request(read));
        Optional<Endpoint> endpoint = checked.isPresent() ? checked.get().endpoint() : named;
        List<Fault> responseFaults = List.of();
        if (response.isPresent() && endpoint.isPresent()) {
            String method = request.map(Request::method).orElse(endpoint.get().method());
            responseFaults = checker.response(endpoint.get(), method, response.get());
        }
        return report(endpoint, checked.map(CheckedRequest::faults).orElse(List.of()), responseFaults);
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
