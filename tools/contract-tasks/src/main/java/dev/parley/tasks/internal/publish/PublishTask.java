package dev.parley.tasks.internal.publish;

import dev.parley.ParleyException;
import dev.parley.internal.buildtool.ProjectBuild;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.VersionRepository;
import dev.parley.tasks.internal.RequestNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Checks a version of a service, and publishes it with its spec, its manifest and the fixtures that it relies on. */
public final class PublishTask {
    private PublishTask() {}

    /**
     * Publishing the same content again changes nothing.
     *
     * @throws PublishRefusedException if a check fails
     * @throws StoreConflictException if the version exists with other content
     */
    public static PublishResult run(PublishRequest request, ProjectContext project) {
        Store store = StoreFactory.open(project);
        List<String> warnings = new ArrayList<>();
        Optional<ManifestToPublish> manifest =
                request.manifest().map(given -> new ManifestToPublish(given, store, project, warnings::add));
        Optional<String> givenService = request.service().map(name -> RequestNames.validate("service", name));
        String service = manifest.map(given -> given.service(givenService))
                .or(() -> givenService)
                .orElseThrow(() -> new ParleyException("Give the option \"service\", or the option \"manifest\"."));
        String version = manifest.map(given -> given.version(request.version()))
                .orElseGet(() -> RequestNames.orSetting(request.version(), Setting.VERSION, project));
        // The manifest's spec can be read only if the manifest is correct.
        manifest.filter(given -> !request.isForced())
                .flatMap(ManifestToPublish::lintErrors)
                .ifPresent(errors -> {
                    throw new PublishRefusedException(service, version, List.of(errors));
                });
        Optional<OpenApiSpec> spec = request.spec()
                .or(() -> manifest.flatMap(ManifestToPublish::spec).map(read -> read.in(project)));

        Set<String> names = new TreeSet<>(Set.of(service));
        request.consumers().forEach(name -> names.add(RequestNames.validate("consumer", name)));
        Optional<ProjectBuild> build = request.ignoresBuild() ? Optional.empty() : Optional.of(project.build());
        ConsumerRequiredFixtures required = ConsumerRequiredFixtures.of(names, store, build.map(ProjectBuild::root));
        PublishChecks checks = new PublishChecks(store, service, spec, manifest.isPresent(), required, build);
        List<String> errors = new ArrayList<>();
        if (!request.isForced()) {
            checks.requireSomethingToPublish(request.consumers());
            checks.lintErrors(project).ifPresent(errors::add);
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
        request.manifest()
                .flatMap(given -> given.service().owner())
                .ifPresent(owner -> labels.putIfAbsent("owner", owner));
        VersionPublisher publisher = new VersionPublisher(
                service,
                version,
                VersionPublisher.contractsOf(spec.map(SpecBundler::bundle)),
                required.fixtures(),
                labels,
                required.leftOut().stream().map(LeftOutFixture::of).toList(),
                manifest.map(ManifestToPublish::copy),
                project.now());
        warnings.addAll(checks.warnings());
        VersionPublisher.Outcome outcome = publisher.publishTo(store);
        return new PublishResult(outcome.published(), outcome.isNew(), required.isFromLastRun(), warnings);
    }
}
