package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.deploy.PublishChecks;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.document.Source;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Reliance;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Build;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Bundle;
import dev.parley.internal.version.LeftOut;
import dev.parley.internal.version.Need;
import dev.parley.internal.version.Publication;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.VersionJson;
import dev.parley.internal.version.Versions;
import dev.parley.manifest.internal.Manifest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley publish}. */
@Command(
        name = "publish",
        sortOptions = false,
        description = {
            "Freeze a version: its spec, and the fixtures that it relies on.",
            "Run it in the service's build, after its tests. A published version never changes."
        },
        footer = {
            "%nExamples:",
            "  parley publish --service castle-client --version 9f2c1e7",
            "  parley publish --service castle-service --version 1.4.0 --spec openapi.yaml --team castles",
            "  parley publish --manifest pacto.yaml"
        })
public final class PublishCommand extends StoreCommand {
    @Option(
            names = "--service",
            paramLabel = "NAME",
            description = "The service, as providers and consumers are named in fixtures.")
    private @Nullable String service;

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "Any text, such as a commit hash. Default: parley.version.")
    private @Nullable String version;

    @Option(names = "--spec", paramLabel = "SPEC", description = "The OpenAPI file or URL of what it provides.")
    private @Nullable String spec;

    @Option(
            names = "--manifest",
            paramLabel = "PATH",
            description =
                    "Its manifest, or the manifest's folder. It supplies defaults for the service, version, owner and spec.")
    private @Nullable Path manifestPath;

    @Option(
            names = "--consumer",
            paramLabel = "NAME",
            description = "Another name that its tests record under, such as a module's. Repeat it for more.")
    private List<String> consumers = new ArrayList<>();

    @Option(names = "--branch", paramLabel = "TEXT", description = "The branch that it was built from.")
    private String branch = "";

    @Option(names = "--commit", paramLabel = "TEXT", description = "The commit that it was built from.")
    private String commit = "";

    @Option(names = "--owner", paramLabel = "TEXT", description = "Whom to ask about it.")
    private String owner = "";

    @Option(names = "--team", paramLabel = "TEXT", description = "The team that it belongs to.")
    private String team = "";

    @Option(
            names = "--refuse-breaking",
            description =
                    "Refuse a spec or manifest that breaks that of a live version, or else of the last published one.")
    private boolean refusesBreaking;

    @Option(
            names = "--force",
            description =
                    "Publish despite lint errors, failed tests, a doubtful name, or having neither a spec nor a fixture.")
    private boolean force;

    public PublishCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Store store = store();
        Optional<PublishedManifest> manifest =
                Optional.ofNullable(manifestPath).map(path -> new PublishedManifest(Manifest.read(path), store));
        String name = service(manifest);
        String number = version(manifest);
        Optional<String> manifestErrors =
                force ? Optional.empty() : manifest.flatMap(given -> given.lintErrors(options.settings()));
        if (manifestErrors.isPresent()) {
            return refuse(name, number, List.of(manifestErrors.get()));
        }
        Optional<OpenApi> api = optionalName("spec", spec)
                .map(location -> OpenApi.read(Source.find(location)))
                .or(() -> manifest.flatMap(given -> given.spec(this::warn)));
        Set<String> names = new TreeSet<>(Set.of(name));
        consumers.forEach(consumer -> names.add(name("consumer", consumer)));
        Reliance reliance = Reliance.of(names, store, Build.current().root());
        PublishChecks checks = new PublishChecks(store, name, api, reliance);
        List<String> refusals = new ArrayList<>();
        if (!force) {
            checks.requireSubstance(consumers, manifest.isPresent());
            checks.lintErrors().ifPresent(refusals::add);
            checks.failedTests().ifPresent(refusals::add);
            checks.misnamed(Reliance.consumersInModule(store, name)).ifPresent(refusals::add);
        }
        if (refusesBreaking && new Versions(store).find(name, number).isEmpty()) {
            refusals.addAll(checks.breaks());
            manifest.ifPresent(given -> refusals.addAll(given.breaks()));
        }
        if (!refusals.isEmpty()) {
            return refuse(name, number, refusals);
        }
        List<String> warnings =
                checks.warnings(() -> Reliance.consumersIn(Build.current().root(), store, name), manifest.isPresent());
        Publication.Outcome outcome = new Publication(
                        name,
                        number,
                        api.map(Bundle::of),
                        reliance.fixtures(),
                        labels(manifest),
                        reliance.leftOut().stream().map(LeftOut::of).toList(),
                        manifest.map(given -> given.copy(this::warn)))
                .writeTo(store);
        warnings.forEach(this::warn);
        return print(
                VersionJson.of(outcome.published()).put("published", true).put("new", outcome.isNew()),
                summary(outcome, reliance));
    }

    private String service(Optional<PublishedManifest> manifest) {
        Optional<String> given = optionalName("service", service);
        return manifest.map(found -> found.service(given))
                .or(() -> given)
                .orElseThrow(() -> new ParleyException("Give --service, or --manifest."));
    }

    private String version(Optional<PublishedManifest> manifest) {
        boolean isGiven =
                version != null || options.settings().get(Setting.VERSION).isPresent();
        return manifest.map(found ->
                        found.version(isGiven ? Optional.of(flagOrSetting("version", version)) : Optional.empty()))
                .orElseGet(() -> flagOrSetting("version", version));
    }

    private int refuse(String name, String number, List<String> refusals) {
        ObjectNode json =
                Json.object().put("service", name).put("version", number).put("published", false);
        refusals.forEach(json.putArray("refusals")::add);
        terminal.tell(Table.oneLine(name + " " + number) + " was not published.\n" + String.join("\n", refusals));
        if (options.json()) {
            terminal.print(json);
        }
        return Exit.FINDING;
    }

    private Map<String, String> labels(Optional<PublishedManifest> manifest) {
        Map<String, String> labels =
                new TreeMap<>(Map.of("branch", branch, "commit", commit, "owner", owner, "team", team));
        labels.values().removeIf(String::isBlank);
        manifest.flatMap(PublishedManifest::owner).ifPresent(named -> labels.putIfAbsent("owner", named));
        return labels;
    }

    private static String summary(Publication.Outcome outcome, Reliance reliance) {
        Published published = outcome.published();
        if (!outcome.isNew()) {
            return Table.oneLine(published + " is already published, with the same content.");
        }
        String parts = Stream.concat(
                        published.spec().map(any -> "spec").stream(),
                        published.declaration().map(any -> "manifest").stream())
                .collect(Collectors.joining(" and "));
        StringJoiner text = new StringJoiner("\n")
                .add(Table.oneLine("Published " + published + (parts.isEmpty() ? "." : ", with its " + parts + ".")));
        for (Need need : published.needs()) {
            if (need.kind() == Need.Kind.DEPENDENCY) {
                text.add(Table.oneLine("  It " + (need.isRequired() ? "requires " : "optionally uses ")
                        + (need.service() + " " + need.range()).strip() + "."));
            }
        }
        for (String provider : published.providers()) {
            List<Frozen> own = published.fixtures().stream()
                    .filter(fixture -> fixture.provider().equals(provider))
                    .toList();
            long unapproved =
                    own.stream().filter(fixture -> !fixture.wasApproved()).count();
            text.add(Table.oneLine("  It relies on " + Text.count(own.size(), "fixture") + " of " + provider
                    + (reliance.isFromLastRun() ? ", according to its last test run" : ", according to the store")
                    + (unapproved == 0
                            ? "."
                            : "; " + unapproved + " without an approval: see `parley fixtures review`.")));
        }
        return text.toString();
    }
}
