package dev.parley.cli.internal.exchange;

import dev.parley.analysis.internal.exchange.ExchangeValidation;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.RequestResponseFlags;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley validate}. */
@Command(
        name = "validate",
        description = "Check a request, a response or both against a spec.",
        footer = {
            "  parley validate openapi.yaml --request 'POST /castles' --body @castle.json",
            "  parley validate openapi.yaml --operation getCastle --status 200 --response-body @castle.json",
            "  curl -si http://localhost:8080/castles/42 | parley validate openapi.yaml --operation getCastle --response @-"
        })
public final class ValidateExchangeCommand extends AbstractCommand {
    @Parameters(paramLabel = "SPEC", description = "The OpenAPI file or URL.")
    private String spec = "";

    @Option(names = "--operation", paramLabel = "ID", description = "The operation, for a response without a request.")
    private @Nullable String operation;

    @Mixin
    private RequestResponseFlags exchange = new RequestResponseFlags();

    @Override
    public Integer call() {
        Optional<Request> request = exchange.request(console.in());
        Optional<Response> response = exchange.response(console.in());
        rejectIf(
                request.isEmpty() && (response.isEmpty() || operation == null),
                "There is nothing to check. Give --request, or --operation and --status.");
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.load(spec, project()), project());
        ExchangeValidation check = ExchangeValidation.of(validator, Optional.ofNullable(operation), request, response);
        String found = check.endpoint()
                .map(endpoint -> ": " + endpoint.id() + " (" + endpoint + ")")
                .orElse("");
        String violations =
                format("request", check.requestViolations()) + format("response", check.responseViolations());
        print(check.json(), (check.isValid() ? "valid" : "invalid") + found + violations);
        return ExitCode.of(check.isValid());
    }

    private static String format(String side, List<RuleViolation> violations) {
        return violations.isEmpty() ? "" : "\n  " + side + "\n" + ViolationTable.format(violations, "    ");
    }
}
