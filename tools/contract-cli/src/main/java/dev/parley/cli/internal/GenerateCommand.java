package dev.parley.cli.internal;

import dev.parley.ParleyException;
import dev.parley.internal.generation.MessageView;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.SampleOrder;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley generate}. */
@Command(
        name = "generate",
        description = "Generate a request, a response or both that conform to a spec.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley generate openapi.yaml --list",
            "  parley generate openapi.yaml createCastle --seed 7",
            "  parley generate openapi.yaml getCastle --response --status 404 --body-only"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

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

    @Option(
            names = "--minimal",
            description = "Omit everything that is optional, and use null wherever it is allowed.")
    private boolean minimal;

    @Option(names = "--body-only", description = "Print only the body of the request or response.")
    private boolean bodyOnly;

    @Mixin
    private CommonOptions options = new CommonOptions();

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OpenApi api = OpenApi.of(Spec.load(spec));
        String name = operation != null ? operation : operationFlag;
        if (list) {
            OperationList.print(api, terminal, options.json());
        } else if (name == null) {
            throw new ParleyException("Name an operation. `parley generate " + spec + " --list` shows them all.");
        } else {
            requireSensibleFlags();
            Endpoint endpoint = api.operation(name);
            print(endpoint, generate(endpoint));
        }
        return Exit.FINE;
    }

    private void requireSensibleFlags() {
        if (bodyOnly && onlyRequest == onlyResponse) {
            throw new ParleyException("--body-only prints one body. Add either --request or --response.");
        }
        if (!wantsResponse() && (status != null || example != null)) {
            throw new ParleyException("--status and --example choose the response. Leave them or --request out.");
        }
    }

    private boolean wantsResponse() {
        return onlyResponse || !onlyRequest;
    }

    private Map<String, MessageView> generate(Endpoint endpoint) {
        return new SampleOrder(
                        new Mode(seed, minimal, !noExamples),
                        onlyRequest || !onlyResponse,
                        wantsResponse(),
                        Optional.ofNullable(status),
                        Optional.ofNullable(mediaType),
                        Optional.ofNullable(example))
                .of(endpoint, options.settings());
    }

    /**
     * Keeps CRLF, which multipart needs. Adds no final line feed to a form body, because in a file it would become part
     * of the last value.
     */
    private void printExactly(String text) {
        terminal.out()
                .print(Text.split(text, "\r\n").stream().map(Text::printable).collect(Collectors.joining("\r\n")));
        terminal.out().flush();
        if (!text.endsWith("\n")) {
            (text.endsWith("}") || text.endsWith("]") ? terminal.out() : terminal.err()).println();
        }
    }

    private void print(Endpoint endpoint, Map<String, MessageView> messages) {
        MessageView first = messages.values().iterator().next();
        if (!options.json()) {
            printExactly(
                    bodyOnly
                            ? first.bodyText()
                            : messages.values().stream().map(MessageView::text).collect(Collectors.joining("\n\n")));
        } else if (bodyOnly) {
            terminal.print(first.bodyValue());
        } else {
            terminal.print(SampleOrder.json(endpoint, messages));
        }
    }
}
