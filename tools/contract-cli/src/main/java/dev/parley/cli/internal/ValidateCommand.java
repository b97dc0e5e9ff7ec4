package dev.parley.cli.internal;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.ExchangeCheck;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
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
        ExchangeCheck check = ExchangeCheck.of(checker, Optional.ofNullable(operation), request, response);
        if (options.json()) {
            terminal.print(check.json());
        } else {
            terminal.print((check.isValid() ? "valid" : "invalid")
                    + check.endpoint()
                            .map(found -> ": " + found.id() + " (" + found + ")")
                            .orElse(""));
            printFaults("request", check.request());
            printFaults("response", check.response());
        }
        return check.isValid() ? Exit.FINE : Exit.FINDING;
    }

    private void printFaults(String side, List<Fault> faults) {
        if (!faults.isEmpty()) {
            terminal.print("  " + side + "\n" + FaultTable.of(faults, "    "));
        }
    }
}
