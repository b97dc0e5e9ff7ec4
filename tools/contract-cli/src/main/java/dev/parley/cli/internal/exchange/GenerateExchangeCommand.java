package dev.parley.cli.internal.exchange;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.exchange.HttpMessageView;
import dev.parley.analysis.internal.exchange.SampleMessageOptions;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley generate}. */
@Command(
        name = "generate",
        description = "Generate a request, a response or both that conform to a spec.",
        footer = {
            "  parley generate openapi.yaml --list",
            "  parley generate openapi.yaml createCastle --seed 7",
            "  parley generate openapi.yaml getCastle --response --status 404 --body-only"
        })
public final class GenerateExchangeCommand extends AbstractCommand {
    @Parameters(index = "0", paramLabel = "SPEC", description = "The OpenAPI file or URL.")
    private String spec = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OPERATION",
            description = "An operation's id, or its method and path, such as 'GET /castles/{id}'.")
    private @Nullable String operation;

    @Option(names = "--operation", paramLabel = "OPERATION", description = "The operation, as a flag.")
    private @Nullable String operationFlag;

    @Option(names = "--list", description = "List the operations.")
    private boolean list;

    @Option(names = "--request", description = "Only the request.")
    private boolean onlyRequest;

    @Option(names = "--response", description = "Only the response.")
    private boolean onlyResponse;

    @Option(names = "--status", paramLabel = "STATUS", description = "The response's status. Default: the lowest 2xx.")
    private @Nullable Integer status;

    @Option(
            names = "--media-type",
            paramLabel = "TYPE",
            description = "The response's media type; with --request, the request's. Default: JSON, else the first.")
    private @Nullable String mediaType;

    @Option(names = "--example", paramLabel = "NAME", description = "The response's example of this name.")
    private @Nullable String example;

    @Option(names = "--no-examples", description = "Ignore the spec's examples and defaults.")
    private boolean noExamples;

    @Option(names = "--seed", paramLabel = "N", description = "Varies the data. Default: 0.")
    private long seed;

    @Option(names = "--minimal", description = "Omit everything that is optional, and use null wherever it is allowed.")
    private boolean minimal;

    @Option(names = "--body-only", description = "Print only the body of the request or response.")
    private boolean bodyOnly;

    @Override
    public Integer call() {
        OpenApiSpec api = OpenApiSpec.load(spec, project());
        String name = operation != null ? operation : operationFlag;
        if (list) {
            OperationListPrinter.print(api, console, isJson());
            return ExitCode.SUCCESS;
        }
        if (name == null) {
            throw new ParleyException("Name an operation. `parley generate " + spec + " --list` shows them all.");
        }
        boolean wantsResponse = onlyResponse || !onlyRequest;
        rejectIf(
                bodyOnly && onlyRequest == onlyResponse,
                "--body-only prints one body. Add either --request or --response.");
        rejectIf(
                !wantsResponse && (status != null || example != null),
                "--status and --example choose the response. Leave them or --request out.");
        Endpoint endpoint = api.operation(name);
        SampleMessageOptions options = new SampleMessageOptions(
                new GenerationMode(seed, minimal, !noExamples),
                onlyRequest || !onlyResponse,
                wantsResponse,
                Optional.ofNullable(status),
                Optional.ofNullable(mediaType),
                Optional.ofNullable(example));
        print(endpoint, options.generate(endpoint, project()));
        return ExitCode.SUCCESS;
    }

    /**
     * Keeps CRLF, which multipart needs. Adds no final line feed to a form body, because in a file it would become part
     * of the last value.
     */
    private void printVerbatim(String text) {
        console.out()
                .print(Text.split(text, "\r\n").stream().map(Text::printable).collect(Collectors.joining("\r\n")));
        console.out().flush();
        if (!text.endsWith("\n")) {
            (text.endsWith("}") || text.endsWith("]") ? console.out() : console.err()).println();
        }
    }

    private void print(Endpoint endpoint, Map<String, HttpMessageView> messages) {
        HttpMessageView first = messages.values().iterator().next();
        if (!isJson()) {
            Stream<String> texts = messages.values().stream().map(HttpMessageView::text);
            printVerbatim(bodyOnly ? first.bodyText() : texts.collect(Collectors.joining("\n\n")));
        } else {
            console.print(bodyOnly ? first.bodyValue() : SampleMessageOptions.json(endpoint, messages));
        }
    }
}
