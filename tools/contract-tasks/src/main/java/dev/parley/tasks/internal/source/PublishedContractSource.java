package dev.parley.tasks.internal.source;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A published version. It reads nothing but the store, and may load its spec from a cache. */
public record PublishedContractSource(
        PublishedVersion version, Store store, Function<PublishedVersion, OpenApiSpec> specLoader)
        implements ContractSource {
    private static final String VERSION_PREFIX = "version:";
    private static final String ENVIRONMENT_PREFIX = "environment:";

    public PublishedContractSource(PublishedVersion version, Store store) {
        this(version, store, new PublishedSpecRepository(store)::load);
    }

    /** Parses {@code SERVICE@VERSION} or {@code SERVICE@ENVIRONMENT}. Empty for a file, URL or git revision. */
    public static Optional<ContractSource> find(String name, ProjectContext project) {
        int first = name.indexOf('@', 1);
        if (first < 0 || name.substring(0, first).contains(":") || FileContractSource.exists(name, project)) {
            return Optional.empty();
        }
        Store store = StoreFactory.open(project);
        int at = first;
        while (at > 0 && !new VersionRepository(store).services().contains(name.substring(0, at))) {
            at = name.indexOf('@', at + 1);
        }
        if (at < 0 && (name.contains(":") || name.matches(".*\\.(ya?ml|json)"))) {
            return Optional.empty();
        }
        at = Math.max(at, first);
        PublishedVersion version = resolve(store, name.substring(0, at), name.substring(at + 1));
        PublishedSpecRepository specs = new PublishedSpecRepository(store);
        return Optional.of(new PublishedContractSource(
                version, store, found -> specs.load(found).in(project)));
    }

    @Override
    public boolean isManifest() {
        return false;
    }

    @Override
    public OpenApiSpec spec() {
        return specLoader.apply(version);
    }

    @Override
    public SpecDocuments specFiles() {
        return spec().documents();
    }

    @Override
    public BundleFiles manifestFiles() {
        String missing = version + " was published without a manifest. Compare its spec with another spec instead.";
        Optional<ServiceManifest> manifest = new StoredManifestReader(store).read(version);
        return manifest.orElseThrow(() -> new ParleyException(missing)).files();
    }

    @Override
    public Optional<PublishedVersion> published() {
        return Optional.of(version);
    }

    private static PublishedVersion resolve(Store store, String service, String qualifier) {
        VersionRepository versions = new VersionRepository(store);
        DeploymentRepository deployments = new DeploymentRepository(store);
        if (qualifier.startsWith(VERSION_PREFIX)) {
            return versions.get(service, qualifier.substring(VERSION_PREFIX.length()));
        }
        if (qualifier.startsWith(ENVIRONMENT_PREFIX)) {
            return liveVersion(deployments, service, qualifier.substring(ENVIRONMENT_PREFIX.length()));
        }
        if (!versions.services().contains(service)
                || !deployments.environments().contains(qualifier)) {
            return versions.get(service, qualifier);
        }
        if (versions.find(service, qualifier).isPresent()) {
            throw new ParleyException("\"" + qualifier + "\" is both a version of " + service
                    + " and an environment. Write " + ShellQuoting.quote(service + "@" + VERSION_PREFIX + qualifier)
                    + " or "
                    + ShellQuoting.quote(service + "@" + ENVIRONMENT_PREFIX + qualifier) + ".");
        }
        return liveVersion(deployments, service, qualifier);
    }

    private static PublishedVersion liveVersion(DeploymentRepository deployments, String service, String environment) {
        deployments.requireEnvironment(environment);
        List<PublishedVersion> live = deployments.liveVersions(service, environment);
        if (live.isEmpty()) {
            throw new ParleyException(service + " is not live in " + environment + ". Name one of its versions.");
        }
        if (live.stream().map(PublishedVersion::spec).distinct().count() > 1) {
            throw new ParleyException(service + " is live in " + environment + " with different specs, as "
                    + live.stream().map(PublishedVersion::version).collect(Collectors.joining(" and "))
                    + ". Name one of these versions.");
        }
        return live.get(0);
    }
}
