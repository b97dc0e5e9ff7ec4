package dev.parley.cli.internal.runtime;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.runtime.FactsFileObserver;
import dev.parley.manifest.internal.runtime.NetworkServiceObserver;
import dev.parley.manifest.internal.runtime.RunningServiceAddress;
import dev.parley.manifest.internal.runtime.RunningServiceObserver;
import dev.parley.manifest.internal.runtime.RuntimeCheckKind;
import dev.parley.manifest.internal.runtime.RuntimeCheckResult;
import dev.parley.manifest.internal.runtime.RuntimeComplianceCheck;
import dev.parley.manifest.internal.stored.StoredManifestReader;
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
    private static final int MAX_DETAILS = 10;

    private final CommandConsole console;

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
    private List<RuntimeCheckKind> skipped = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for all requests together. Default: 30.")
    private int timeoutSeconds = 30;

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public CheckRuntimeCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        validateFlags();
        ServiceManifest manifest = ServiceManifest.read(path);
        List<RunningServiceObserver> observers = new ArrayList<>();
        if (facts != null) {
            observers.add(new FactsFileObserver(facts));
        }
        if (url != null) {
            observers.add(new NetworkServiceObserver(
                    RunningServiceAddress.atUrl(url, manifest).withForwardedPorts(ports, manifest),
                    Duration.ofSeconds(timeoutSeconds)));
        } else if (host != null) {
            observers.add(new NetworkServiceObserver(
                    RunningServiceAddress.onHost(host, manifest).withForwardedPorts(ports, manifest),
                    Duration.ofSeconds(timeoutSeconds)));
        }
        RuntimeComplianceCheck compliance = new RuntimeComplianceCheck(
                manifest,
                new StoredManifestReader(StoreFactory.open(options.project(console))).resolver(),
                observers,
                Set.copyOf(skipped));
        if (options.json()) {
            console.print(compliance.toJson());
        } else {
            console.printReport(text(compliance));
        }
        return compliance.status() == RuntimeCheckResult.Status.PASSED ? ExitCode.SUCCESS : ExitCode.CHECK_FAILED;
    }

    private void validateFlags() {
        if (url == null && host == null && facts == null) {
            throw new ParleyException("There is nothing to compare the manifest with. Give --url, --host or --facts.");
        }
        if (url != null && host != null) {
            throw new ParleyException("Give either --url or --host, not both.");
        }
        if (!ports.isEmpty() && url == null && host == null) {
            throw new ParleyException("--port is a port of the service's host. Give --url or --host too.");
        }
        if (timeoutSeconds < 1) {
            throw new ParleyException("--timeout is a number of seconds. Give 1 or more.");
        }
    }

    private static String text(RuntimeComplianceCheck compliance) {
        TextTable table = new TextTable("CHECK", "OF", "STATUS", "");
        for (RuntimeCheckResult condition : compliance.conditions()) {
            table.addRow(
                    condition.check().toString(),
                    condition.subject(),
                    condition.status().toString(),
                    condition.message());
            TextTable.firstLines(MAX_DETAILS, condition.details()).forEach(line -> table.addRow("", "", "", line));
        }
        return (compliance.conditions().isEmpty() ? "The manifest declares nothing that can be checked." : table)
                + "\n\n" + TextTable.oneLine(compliance.summary());
    }
}
