package dev.parley.cli.internal.manifest;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.text.Text;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley check-runtime}. */
@Command(
        name = "check-runtime",
        description = {
            "Compare a manifest with a running service, or with observed facts.",
            "It only reads. The exit status is 0 if every check passed, and 1 if one failed or could not be made."
        },
        footer = {
            "  parley check-runtime --url http://localhost:8080 --skip configuration,image,replicas",
            "  parley check-runtime services/lending --host lending.staging --facts observed.json"
        })
public final class CheckRuntimeCommand extends AbstractCommand {
    private static final int MAX_DETAILS = 10;

    @Parameters(arity = "0..1", paramLabel = "MANIFEST", description = "The manifest or its folder. Default: this one.")
    private Path path = Path.of(".");

    @Option(names = "--url", paramLabel = "URL", description = "The URL of its HTTP interface, on any port.")
    private @Nullable String url;

    @Option(names = "--host", paramLabel = "HOST", description = "The host where it listens, on its declared ports.")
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

    @Option(names = "--skip", split = ",", paramLabel = "CHECK", description = "Checks to skip, named as in --facts.")
    private List<RuntimeCheckKind> skipped = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The total time for all requests. Default: 30.")
    private int timeoutSeconds = 30;

    @Override
    public Integer call() {
        validateFlags();
        ServiceManifest manifest = ServiceManifest.read(path);
        List<RunningServiceObserver> observers = new ArrayList<>();
        if (facts != null) {
            observers.add(new FactsFileObserver(facts));
        }
        if (url != null) {
            observers.add(observer(RunningServiceAddress.atUrl(url, manifest), manifest));
        } else if (host != null) {
            observers.add(observer(RunningServiceAddress.onHost(host, manifest), manifest));
        }
        RuntimeComplianceCheck compliance = new RuntimeComplianceCheck(
                manifest, new StoredManifestReader(store()).resolver(), observers, Set.copyOf(skipped));
        printReport(compliance.toJson(), text(compliance));
        return ExitCode.of(compliance.status() == RuntimeCheckResult.Status.PASSED);
    }

    private RunningServiceObserver observer(RunningServiceAddress address, ServiceManifest manifest) {
        return new NetworkServiceObserver(
                address.withForwardedPorts(ports, manifest), Duration.ofSeconds(timeoutSeconds));
    }

    private void validateFlags() {
        rejectIf(
                url == null && host == null && facts == null,
                "There is nothing to compare the manifest with. Give --url, --host or --facts.");
        rejectIf(url != null && host != null, "Give either --url or --host, not both.");
        rejectIf(
                !ports.isEmpty() && url == null && host == null,
                "--port is a port of the service's host. Give --url or --host too.");
        rejectIf(timeoutSeconds < 1, "--timeout is a number of seconds. Give 1 or more.");
    }

    private static String text(RuntimeComplianceCheck compliance) {
        TextTable table = new TextTable("CHECK", "OF", "STATUS", "");
        for (RuntimeCheckResult result : compliance.conditions()) {
            table.addRow(
                    result.check().toString(), result.subject(), result.status().toString(), result.message());
            TextTable.firstLines(MAX_DETAILS, result.details()).forEach(line -> table.addRow("", "", "", line));
        }
        return (compliance.conditions().isEmpty() ? "The manifest declares nothing that can be checked." : table)
                + "\n\n" + Text.oneLine(compliance.summary());
    }
}
