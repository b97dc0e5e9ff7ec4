package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.publish.ConsumerRequiredFixtures;
import dev.parley.tasks.internal.publish.PublishChecks;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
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
public final class PublishVersionCommand extends AbstractStoreCommand {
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
    private boolean rejectsBreaking;

    @Option(
            names = "--force",
            description =
                    "Publish despite lint errors, failed tests, a doubtful name, or having neither a spec nor a fixture.")
    private boolean force;

    public PublishVersionCommand(CommandConsole console) {
        super(console);
    }

    @Override
    public Integer call() {
        Store store = store();
        Optional<ManifestToPublish> manifest =
                Optional.ofNullable(manifestPath).map(path -> new ManifestToPublish(ServiceManifest.read(path), store));
        String name = service(manifest);
        String versionName = version(manifest);
        Optional<String> manifestErrors =
                force ? Optional.empty() : manifest.flatMap(given -> given.lintErrors(options.project(console)));
        if (manifestErrors.isPresent()) {
            return reportRejection(name, versionName, List.of(manifestErrors.get()));
        }
        Optional<OpenApiSpec> api = optionalName("spec", spec)
                .map(location -> OpenApiSpec.read(location, options.project(console)))
                .or(() -> manifest.flatMap(given -> given.spec(this::warn)));
        Set<String> names = new TreeSet<>(Set.of(name));
        consumers.forEach(consumer -> names.add(validateName("consumer", consumer)));
        ConsumerRequiredFixtures requiredFixtures = ConsumerRequiredFixtures.of(
                names, store, options.project(console).build().root());
        PublishChecks checks = new PublishChecks(store, name, api, requiredFixtures);
        List<String> errors = new ArrayList<>();
        if (!force) {
            checks.requireSomethingToPublish(consumers, manifest.isPresent());
            checks.lintErrors(options.project(console)).ifPresent(errors::add);
            checks.failedTests().ifPresent(errors::add);
            checks.serviceNameMismatch(
                            ConsumerRequiredFixtures.consumersInModule(store, name, options.project(console)))
                    .ifPresent(errors::add);
        }
        if (rejectsBreaking
                && new VersionRepository(store).find(name, versionName).isEmpty()) {
            errors.addAll(checks.breakingChanges());
            manifest.ifPresent(given -> errors.addAll(given.breakingChangeErrors()));
        }
        if (!errors.isEmpty()) {
            return reportRejection(name, versionName, errors);
        }
        List<String> warnings = checks.warnings(
                () -> ConsumerRequiredFixtures.consumersInBuild(
                        options.project(console).build().root(), store, name),
                manifest.isPresent());
        VersionPublisher.Outcome outcome = new VersionPublisher(
                        name,
                        versionName,
                        api.map(SpecBundler::bundle),
                        requiredFixtures.fixtures(),
                        labels(manifest),
                        requiredFixtures.leftOut().stream()
                                .map(LeftOutFixture::of)
                                .toList(),
                        manifest.map(given -> given.copy(this::warn)))
                .publishTo(store);
        warnings.forEach(this::warn);
        return print(
                VersionJson.of(outcome.published()).put("published", true).put("new", outcome.isNew()),
                summary(outcome, requiredFixtures));
    }

    private String service(Optional<ManifestToPublish> manifest) {
        Optional<String> given = optionalName("service", service);
        return manifest.map(found -> found.service(given))
                .or(() -> given)
                .orElseThrow(() -> new ParleyException("Give --service, or --manifest."));
    }

    private String version(Optional<ManifestToPublish> manifest) {
        boolean isGiven =
                version != null || options.project(console).get(Setting.VERSION).isPresent();
        return manifest.map(found ->
                        found.version(isGiven ? Optional.of(flagOrSetting("version", version)) : Optional.empty()))
                .orElseGet(() -> flagOrSetting("version", version));
    }

    private int reportRejection(String name, String versionName, List<String> errors) {
        ObjectNode json =
                Json.object().put("service", name).put("version", versionName).put("published", false);
        errors.forEach(json.putArray("refusals")::add);
        console.printToStderr(
                TextTable.oneLine(name + " " + versionName) + " was not published.\n" + String.join("\n", errors));
        if (options.json()) {
            console.print(json);
        }
        return ExitCode.CHECK_FAILED;
    }

    private Map<String, String> labels(Optional<ManifestToPublish> manifest) {
        Map<String, String> labels =
                new TreeMap<>(Map.of("branch", branch, "commit", commit, "owner", owner, "team", team));
        labels.values().removeIf(String::isBlank);
        manifest.flatMap(ManifestToPublish::owner).ifPresent(named -> labels.putIfAbsent("owner", named));
        return labels;
    }

    private static String summary(VersionPublisher.Outcome outcome, ConsumerRequiredFixtures requiredFixtures) {
        PublishedVersion published = outcome.published();
        if (!outcome.isNew()) {
            return TextTable.oneLine(published + " is already published, with the same content.");
        }
        String parts = Stream.concat(
                        published.spec().map(any -> "spec").stream(),
                        published.manifestSummary().map(any -> "manifest").stream())
                .collect(Collectors.joining(" and "));
        StringJoiner text = new StringJoiner("\n")
                .add(TextTable.oneLine(
                        "Published " + published + (parts.isEmpty() ? "." : ", with its " + parts + ".")));
        for (ServiceRequirement requirement : published.requirements()) {
            if (requirement.kind() == ServiceRequirement.Kind.DEPENDENCY) {
                text.add(TextTable.oneLine("  It " + (requirement.isRequired() ? "requires " : "optionally uses ")
                        + (requirement.service() + " " + requirement.range()).strip() + "."));
            }
        }
        for (String provider : published.providers()) {
            List<PublishedFixtureReference> own = published.fixtures().stream()
                    .filter(fixture -> fixture.provider().equals(provider))
                    .toList();
            long unapproved =
                    own.stream().filter(fixture -> !fixture.wasApproved()).count();
            text.add(TextTable.oneLine("  It relies on " + Text.count(own.size(), "fixture") + " of " + provider
                    + (requiredFixtures.isFromLastRun()
                            ? ", according to its last test run"
                            : ", according to the store")
                    + (unapproved == 0
                            ? "."
                            : "; " + unapproved + " without an approval: see `parley fixtures review`.")));
        }
        return text.toString();
    }
}
