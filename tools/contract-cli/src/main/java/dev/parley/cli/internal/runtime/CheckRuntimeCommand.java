package dev.parley.cli.internal.runtime;

import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.runtime.Check;
import dev.parley.manifest.internal.runtime.Condition;
import dev.parley.manifest.internal.runtime.Facts;
import dev.parley.manifest.internal.runtime.Inspection;
import dev.parley.manifest.internal.runtime.LiveService;
import dev.parley.manifest.internal.runtime.Observer;
import dev.parley.manifest.internal.runtime.Site;
import dev.parley.manifest.internal.stored.StoredManifests;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley check-runtime}. */
@Command(
        name = "check-runtime",
        sortOptions = false,
        description = {
            "Compare a manifest with a running service, or with observed facts.",
            "It only reads. The exit status is 0 if every check passed, and 1 if one failed or could not be made."
        },
        footer = {
            "%nExamples:",
            "  parley check-runtime --url http://localhost:8080 --skip configuration,image,replicas",
            "  parley check-runtime services/lending --host lending.staging --facts observed.json"
        })
public final class CheckRuntimeCommand implements Callable<Integer> {
    private static final int DETAILS = 10;

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "MANIFEST",
            description = "The manifest, or its folder. Default: this folder.")
    private Path path = Path.of(".");

    @Option(names = "--url", paramLabel = "URL", description = "The URL of its HTTP interface, on any port.")
    private @Nullable String url;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The host on which it listens, at the ports that it declares.")
    private @Nullable String host;

    @Option(
            names = "--port",
            paramLabel = "INTERFACE=PORT",
            description = "The port of that host to which an interface is forwarded.")
    private Map<String, Integer> ports = new LinkedHashMap<>();

    @Option(
            names = "--facts",
            paramLabel = "FILE",
            description =
                    "A JSON file of what was observed: ports, paths, health, metrics, configuration, image, replicas.")
    private @Nullable Path facts;

    @Option(
            names = "--skip",
            split = ",",
            paramLabel = "CHECK",
            description = "Skip these checks, named as under --facts.")
    private List<Check> skipped = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for all requests together. Default: 30.")
    private int seconds = 30;

    @Mixin
    private CommonOptions options = new CommonOptions();

    public CheckRuntimeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        requireSense();
        Manifest manifest = Manifest.read(path);
        List<Observer> observers = new ArrayList<>();
        if (facts != null) {
            observers.add(Facts.read(facts));
        }
        if (url != null) {
            observers.add(new LiveService(
                    Site.atUrl(url, manifest).forwarding(ports, manifest), Duration.ofSeconds(seconds)));
        } else if (host != null) {
            observers.add(new LiveService(
                    Site.onHost(host, manifest).forwarding(ports, manifest), Duration.ofSeconds(seconds)));
        }
        Inspection inspection = Inspection.of(
                manifest,
                new StoredManifests(StoreFactory.open(options.settings())).resolver(),
                observers,
                Set.copyOf(skipped));
        if (options.json()) {
            terminal.print(inspection.json());
        } else {
            terminal.print(text(inspection));
        }
        return inspection.status() == Condition.Status.PASSED ? Exit.FINE : Exit.FINDING;
    }

    private void requireSense() {
        if (url == null && host == null && facts == null) {
            throw new ParleyException("There is nothing to compare the manifest with. Give --url, --host or --facts.");
        }
        if (url != null && host != null) {
            throw new ParleyException("Give either --url or --host, not both.");
        }
        if (!ports.isEmpty() && url == null && host == null) {
            throw new ParleyException("--port is a port of the service's host. Give --url or --host too.");
        }
        if (seconds < 1) {
            throw new ParleyException("--timeout is a number of seconds. Give 1 or more.");
        }
    }

    private static String text(Inspection inspection) {
        Table table = new Table("CHECK", "OF", "STATUS", "");
        for (Condition condition : inspection.conditions()) {
            table.row(
                    condition.check().toString(),
                    condition.subject(),
                    condition.status().toString(),
                    condition.message());
            condition.details().stream().limit(DETAILS).forEach(detail -> table.row("", "", "", "  " + detail));
            if (condition.details().size() > DETAILS) {
                table.row("", "", "", "  and " + (condition.details().size() - DETAILS) + " more, which --json lists");
            }
        }
        return (inspection.conditions().isEmpty() ? "The manifest declares nothing that can be checked." : table)
                + "\n\n" + Table.oneLine(inspection.summary());
    }
}
