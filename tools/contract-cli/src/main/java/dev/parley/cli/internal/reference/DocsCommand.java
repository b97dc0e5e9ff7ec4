package dev.parley.cli.internal.reference;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.OutputFile;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.Subject;
import dev.parley.reference.internal.page.Html;
import dev.parley.reference.internal.page.Markdown;
import dev.parley.reference.internal.page.Page;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley docs}. */
@Command(
        name = "docs",
        description = "Write an API's reference as one HTML or Markdown file, or serve it.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley docs openapi.yaml --provider castle-service --output reference.html",
            "  parley docs pacto.yaml --output REFERENCE.md",
            "  parley docs --provider castle-service --serve"
        })
public final class DocsCommand implements Callable<Integer> {
    private static final int USUAL_PORT = 4020;

    enum Format {
        HTML,
        MARKDOWN,
        MD
    }

    private final Terminal terminal;

    @Parameters(
            paramLabel = "SPEC",
            arity = "0..1",
            description = "A spec, or a service manifest. Default: what --provider has published.")
    private @Nullable String location;

    @Option(
            names = "--provider",
            paramLabel = "NAME",
            description =
                    "Show this provider's fixtures, consumers and manifest. Default: the spec's title or file name, if the store knows it.")
    private @Nullable String provider;

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "The published version to show. Default: the newest.")
    private @Nullable String version;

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
    private OutputFile output = new OutputFile();

    @Option(
            names = "--serve",
            description = "Serve it on this machine until stopped, with a mock to try requests against.")
    private boolean serve;

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port to serve on, or 0 for any free one. Default: 4020.")
    private @Nullable Integer port;

    @Mixin
    private CommonOptions options = new CommonOptions();

    public DocsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        checkFlags();
        output.check();
        Sources sources = Sources.find(
                Optional.ofNullable(location),
                Optional.ofNullable(provider),
                Optional.ofNullable(version),
                options.settings());
        Optional<String> address = Optional.ofNullable(url).map(given -> given.replaceAll("/+$", ""));
        if (serve) {
            serve(sources, address);
        } else {
            write(sources.subject(), address);
        }
        return Exit.FINE;
    }

    private void checkFlags() {
        if (serve && (output.file().isPresent() || isMarkdown())) {
            throw new ParleyException(
                    "--serve shows HTML, and writes no file. Leave out --serve, or --output and --format.");
        }
        if (!serve && port != null) {
            throw new ParleyException("--port is for serving. Add --serve.");
        }
        if (url != null && !url.matches("(?i)https?://[^\\s?#]+")) {
            throw new ParleyException(
                    "--url must be an HTTP address without a query, such as https://api.example.com/v1.");
        }
    }

    private boolean isMarkdown() {
        return format != null
                ? format != Format.HTML
                : output.file()
                        .filter(file -> file.toString().matches("(?is).*\\.(md|markdown)"))
                        .isPresent();
    }

    private void write(Subject subject, Optional<String> address) {
        Page page = subject.page(api -> address);
        String text = isMarkdown() ? Markdown.of(page) : Html.of(page, false);
        int operations = subject.specs().stream()
                .mapToInt(spec -> spec.operations().size())
                .sum();
        if (output.file().isPresent() || !options.json()) {
            output.write(terminal, text);
        }
        if (options.json()) {
            ObjectNode result = Json.object()
                    .put("file", output.file().map(Path::toString).orElse(null))
                    .put("format", isMarkdown() ? "markdown" : "html")
                    .put("operations", operations);
            terminal.print(output.file().isPresent() ? result : result.put("text", text));
        }
        output.file()
                .ifPresent(file -> terminal.tell("Wrote " + file + " (" + Text.count(operations, "operation") + ")."));
    }

    private void serve(Sources sources, Optional<String> address) {
        try (ReferenceServer server = new ReferenceServer(sources, address, port == null ? USUAL_PORT : port)) {
            if (options.json()) {
                terminal.print(Json.object().put("url", server.url()));
            } else {
                terminal.print("Serving the reference at " + server.url());
            }
            terminal.out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
