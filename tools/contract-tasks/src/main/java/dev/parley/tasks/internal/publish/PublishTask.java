package dev.parley.tasks.internal.publish;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.VersionRepository;
import dev.parley.tasks.internal.NameArgumentValidator;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Checks a version of a service, and publishes it with its spec, its manifest and the fixtures that it relies on. */
public final class PublishTask {
    public static final List<String> LABELS = List.of("branch", "commit", "owner", "team");
    /**
     * A version to publish.
     *
     * @param service by default, the manifest's
     * @param version by default, {@code parley.version}, or else the manifest's
     * @param spec by default, that of the manifest's first HTTP interface
     * @param consumers other names that its fixtures are recorded under
     * @param labels those with a blank value are left out
     * @param ignoresBuild whether only the store decides which fixtures it relies on, and no build folder is read
     */
    public record Request(
            Optional<String> service,
            Optional<String> version,
            Optional<ContractSource> spec,
            Optional<ContractSource> manifest,
            List<String> consumers,
            Map<String, String> labels,
            boolean refusesBreaking,
            boolean isForced,
            boolean ignoresBuild) {}

    /** It is not new if it was published before. Its fixtures are from this build's last run, or from the store. */
    public record Result(PublishedVersion version, boolean isNew, boolean isFromLastRun, List<String> warnings) {
        public ObjectNode toJson() {
            return VersionJson.of(version).put("published", true).put("new", isNew);
        }

        public String summary() {
            if (!isNew) {
                return Text.oneLine(version + " is already published, with the same content.");
            }
            List<String> parts = new ArrayList<>();
            version.spec().ifPresent(any -> parts.add("spec"));
            version.manifestSummary().ifPresent(any -> parts.add("manifest"));
            List<String> lines = new ArrayList<>();
            lines.add("Published " + version + (parts.isEmpty() ? "" : ", with its " + String.join(" and ", parts))
                    + ".");
            for (ServiceRequirement requirement : version.requirements()) {
                if (requirement.kind() == ServiceRequirement.Kind.DEPENDENCY) {
                    lines.add("  It " + (requirement.isRequired() ? "requires " : "optionally uses ")
                            + (requirement.service() + " " + requirement.range()).strip() + ".");
                }
            }
            version.providers().forEach(provider -> lines.add(describeFixtures(provider)));
            return lines.stream().map(Text::oneLine).collect(Collectors.joining("\n"));
        }

        private String describeFixtures(String provider) {
            List<PublishedFixtureReference> own = version.fixtures().stream()
                    .filter(fixture -> fixture.provider().equals(provider))
                    .toList();
            long unapproved =
                    own.stream().filter(fixture -> !fixture.wasApproved()).count();
            return "  It relies on " + Text.count(own.size(), "fixture") + " of " + provider + ", according to "
                    + (isFromLastRun ? "its last test run" : "the store")
                    + (unapproved == 0
                            ? "."
                            : "; " + unapproved + " without an approval: see `parley fixtures review`.");
        }
    }

    private PublishTask() {}

    /**
     * Publishing the same content again changes nothing.
     *
     * @throws PublishRefusedException if a check fails
     * @throws StoreConflictException if the version exists with other content
     */
    public static Result run(Request request, ProjectContext project) {
        Optional<OpenApiSpec> givenSpec = request.spec().map(ContractSource::spec);
        Store store = StoreFactory.open(project);
        List<String> warnings = new ArrayList<>();
        Optional<ManifestPublishChecks> manifest = request.manifest()
                .map(given -> new ManifestPublishChecks(given.manifest(), store, project, warnings::add));
        Optional<String> givenService = request.service().map(name -> NameArgumentValidator.validate("service", name));
        String service = manifest.map(given -> given.service(givenService))
                .or(() -> givenService)
                .orElseThrow(() -> new ParleyException("Give the option \"service\", or the option \"manifest\"."));
        String version = manifest.map(given -> given.version(request.version()))
                .orElseGet(() -> NameArgumentValidator.orSetting(request.version(), Setting.VERSION, project));
        // The manifest's spec can be read only if the manifest is correct.
        manifest.filter(given -> !request.isForced())
                .flatMap(ManifestPublishChecks::lintErrors)
                .ifPresent(errors -> {
                    throw new PublishRefusedException(service, version, List.of(errors));
                });
        Optional<OpenApiSpec> spec =
                givenSpec.or(() -> manifest.flatMap(ManifestPublishChecks::spec).map(read -> read.in(project)));

        Set<String> names = new TreeSet<>(Set.of(service));
        request.consumers().forEach(name -> names.add(NameArgumentValidator.validate("consumer", name)));
        Optional<ProjectBuild> build = request.ignoresBuild() ? Optional.empty() : Optional.of(project.build());
        ConsumerRequiredFixtures required = ConsumerRequiredFixtures.of(names, store, build.map(ProjectBuild::root));
        PublishChecks checks = new PublishChecks(store, service, spec, manifest.isPresent(), required, build);
        List<String> errors = new ArrayList<>();
        if (!request.isForced()) {
            checks.requireSomethingToPublish(request.consumers());
            checks.lintErrors(project).ifPresent(errors::add);
            manifest.flatMap(given -> givenSpec.flatMap(given::outdatedSpecError))
                    .ifPresent(errors::add);
            checks.failedTests().ifPresent(errors::add);
            checks.serviceNameMismatch().ifPresent(errors::add);
        }
        if (request.refusesBreaking()
                && new VersionRepository(store).find(service, version).isEmpty()) {
            checks.breakingChanges(project.today()).forEach(errors::add);
            manifest.ifPresent(given -> given.breakingChanges().forEach(errors::add));
        }
        if (!errors.isEmpty()) {
            throw new PublishRefusedException(service, version, errors);
        }

        Map<String, String> labels = new TreeMap<>(request.labels());
        labels.values().removeIf(String::isBlank);
        manifest.flatMap(ManifestPublishChecks::owner).ifPresent(owner -> labels.putIfAbsent("owner", owner));
        VersionPublisher publisher = new VersionPublisher(
                service,
                version,
                VersionPublisher.contractsOf(spec.map(SpecBundler::bundle)),
                required.fixtures(),
                labels,
                required.leftOut().stream().map(LeftOutFixture::of).toList(),
                manifest.map(ManifestPublishChecks::copy),
                project.now());
        warnings.addAll(checks.warnings());
        VersionPublisher.Outcome outcome = publisher.publishTo(store);
        return new Result(outcome.published(), outcome.isNew(), required.isFromLastRun(), warnings);
    }
}
