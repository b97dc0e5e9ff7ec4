package dev.parley.cli.internal.reference;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.OutputFileOptions;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.ApiReferenceInput;
import dev.parley.reference.internal.page.ApiReferencePage;
import dev.parley.reference.internal.page.ReferenceHtmlRenderer;
import dev.parley.reference.internal.page.ReferenceMarkdownRenderer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley docs}. */
@Command(
        name = "docs",
        description = "Write an API's reference as one HTML or Markdown file, or serve it.",
        footer = {
            "  parley docs openapi.yaml --provider castle-service --output reference.html",
            "  parley docs pacto.yaml --output REFERENCE.md",
            "  parley docs --provider castle-service --serve"
        })
public final class ApiDocsCommand extends AbstractCommand {
    private static final int DEFAULT_PORT = 4020;

    enum Format {
        HTML,
        MARKDOWN,
        MD
    }

    @Parameters(
            paramLabel = "SPEC",
            arity = "0..1",
            description = "A spec, or a service manifest. Default: what --provider has published.")
    private Optional<String> location = Optional.empty();

    @Option(
            names = "--provider",
            paramLabel = "NAME",
            description =
                    "Show this provider's fixtures, consumers and manifest. Default: the spec's title or file name, if the store knows it.")
    private Optional<String> provider = Optional.empty();

    @Option(names = "--version", paramLabel = "VERSION", description = "A published version. Default: the newest.")
    private Optional<String> version = Optional.empty();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "html or markdown. Default: by the file's name, else html.")
    private @Nullable Format format;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address that calls go to. Default: the spec's first server, or the served mock.")
    private @Nullable String url;

    @Mixin
    private OutputFileOptions output = new OutputFileOptions();

    @Option(names = "--serve", description = "Serve it on this machine until stopped, with a mock for trying requests.")
    private boolean serve;

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port to serve on, or 0 for any free one. Default: 4020.")
    private @Nullable Integer port;

    @Override
    public Integer call() throws Exception {
        validateFlags();
        output.requireWritable();
        ApiReferenceInputLoader sources = ApiReferenceInputLoader.find(location, provider, version, project());
        Optional<String> address = Optional.ofNullable(url).map(given -> given.replaceAll("/+$", ""));
        if (serve) {
            ApiReferenceServer server = new ApiReferenceServer(sources, address, port == null ? DEFAULT_PORT : port);
            String served = server.url();
            return serveUntilStopped(server, Json.object().put("url", served), "Serving the reference at " + served);
        }
        write(sources.referenceSource(), address);
        return ExitCode.SUCCESS;
    }

    private void validateFlags() {
        rejectIf(
                serve && (output.file().isPresent() || isMarkdown()),
                "--serve shows HTML, and writes no file. Leave out --serve, or --output and --format.");
        rejectIf(!serve && port != null, "--port is for serving. Add --serve.");
        rejectIf(
                url != null && !url.matches("(?i)https?://[^\\s?#]+"),
                "--url must be an HTTP address without a query, such as https://api.example.com/v1.");
    }

    private boolean isMarkdown() {
        String file = output.file().map(Path::toString).orElse("");
        return format != null ? format != Format.HTML : file.matches("(?is).*\\.(md|markdown)");
    }

    private void write(ApiReferenceInput source, Optional<String> address) {
        ApiReferencePage page = source.buildPage(api -> address);
        String text = isMarkdown() ? ReferenceMarkdownRenderer.render(page) : ReferenceHtmlRenderer.render(page, false);
        int operations = source.specs().stream()
                .mapToInt(spec -> spec.operations().size())
                .sum();
        if (output.file().isPresent() || !isJson()) {
            output.write(console, text);
        }
        if (isJson()) {
            ObjectNode result = Json.object()
                    .put("file", output.file().map(Path::toString).orElse(null))
                    .put("format", isMarkdown() ? "markdown" : "html")
                    .put("operations", operations);
            console.print(output.file().isPresent() ? result : result.put("text", text));
        }
        output.file()
                .ifPresent(file ->
                        console.printToStderr("Wrote " + file + " (" + Text.count(operations, "operation") + ")."));
    }
}
