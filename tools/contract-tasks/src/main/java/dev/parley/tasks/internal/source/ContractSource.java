package dev.parley.tasks.internal.source;

import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import java.util.Optional;

/** A spec, a manifest or both. They are read on demand, and stay readable until the source is closed. */
public interface ContractSource extends AutoCloseable {
    /**
     * Accepts a file, a folder, a URL, {@code REVISION:FILE}, {@code SERVICE@VERSION} or {@code SERVICE@ENVIRONMENT}.
     */
    static ContractSource parse(String name, ProjectContext project) {
        return PublishedContractSource.find(name, project)
                .orElseGet(() -> GitContractSource.isRevisionAndFile(name, project)
                        ? new GitContractSource(name, project)
                        : new FileContractSource(name, project));
    }

    /** Resolves paths on disk, and {@code oci://} references in the store. The store is opened only when needed. */
    static ManifestReferenceResolver resolver(ProjectContext project) {
        return (reference, from) -> reference.isOci()
                ? new StoredManifestReader(StoreFactory.open(project)).find(reference)
                : ManifestReferenceResolver.FOLDERS.resolve(reference, from);
    }

    /** Whether it clearly is a manifest. A published version could mean a manifest or a spec. */
    boolean isManifest();

    SpecDocuments specFiles();

    BundleFiles manifestFiles();

    default OpenApiSpec spec() {
        return new OpenApiSpec(specFiles());
    }

    default ServiceManifest manifest() {
        return ServiceManifest.read(manifestFiles());
    }

    default Optional<PublishedVersion> published() {
        return Optional.empty();
    }

    /** Limits what its manifest may refer to. */
    default ManifestReferenceResolver restrict(ManifestReferenceResolver resolver) {
        return resolver;
    }

    @Override
    default void close() {}
}
