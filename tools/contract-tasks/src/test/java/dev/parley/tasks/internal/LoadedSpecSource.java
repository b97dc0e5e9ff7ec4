package dev.parley.tasks.internal;

import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.tasks.internal.source.ContractSource;

/** A source for a spec that a test has in memory. */
public record LoadedSpecSource(OpenApiSpec spec) implements ContractSource {
    @Override
    public boolean isManifest() {
        return false;
    }

    @Override
    public SpecDocuments specFiles() {
        return spec.documents();
    }

    @Override
    public BundleFiles manifestFiles() {
        throw new IllegalStateException("This source has only a spec.");
    }
}
