package dev.parley.interop.internal.pact.export;

import dev.parley.fixture.Fixture;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Writes fixtures as Pact files (V3). Immutable. */
public final class PactExporter {
    private final List<Fixture> fixtures;
    private final Optional<OpenApiSpec> spec;
    private final boolean mayOverwrite;

    private PactExporter(List<Fixture> fixtures, Optional<OpenApiSpec> spec, boolean mayOverwrite) {
        this.fixtures = fixtures;
        this.spec = spec;
        this.mayOverwrite = mayOverwrite;
    }

    /**
     * Creates an exporter for these fixtures, whatever their status. A fixture that was edited after its approval is
     * left out.
     */
    public static PactExporter of(Collection<Fixture> fixtures) {
        return new PactExporter(List.copyOf(fixtures), Optional.empty(), false);
    }

    /**
     * Sets the provider's spec, which supplies the base path, the required fields and placeholders for secrets. All
     * fixtures must have the same provider.
     */
    public PactExporter spec(Spec providerSpec) {
        return new PactExporter(fixtures, Optional.of(OpenApiSpec.of(providerSpec)), mayOverwrite);
    }

    /** Allows the export to replace existing files. */
    public PactExporter overwrite() {
        return new PactExporter(fixtures, spec, true);
    }

    /**
     * Writes {@code <consumer>-<provider>.json} for each pair, and creates the folder if necessary.
     *
     * @throws dev.parley.ParleyException if there is no fixture, or a different file of that name exists. Nothing is
     *     written then.
     */
    public PactExportResult writeTo(Path folder) {
        return new PactFileWriter(folder, mayOverwrite).write(fixtures, spec);
    }
}
