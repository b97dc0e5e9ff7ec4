package dev.parley.interop.internal;

import dev.parley.fixture.Fixture;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.pact.PactFolder;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Writes fixtures as Pact files (V3). Immutable. */
public final class PactExport {
    private final List<Fixture> fixtures;
    private final Optional<OpenApi> spec;
    private final boolean mayOverwrite;

    private PactExport(List<Fixture> fixtures, Optional<OpenApi> spec, boolean mayOverwrite) {
        this.fixtures = fixtures;
        this.spec = spec;
        this.mayOverwrite = mayOverwrite;
    }

    /**
     * Creates an exporter for these fixtures, whatever their status. A fixture that was edited after its approval is
     * left out.
     */
    public static PactExport of(Collection<Fixture> fixtures) {
        return new PactExport(List.copyOf(fixtures), Optional.empty(), false);
    }

    /**
     * Sets the provider's spec, which supplies the base path, the required fields and placeholders for secrets. All
     * fixtures must have the same provider.
     */
    public PactExport spec(Spec providers) {
        return new PactExport(fixtures, Optional.of(OpenApi.of(providers)), mayOverwrite);
    }

    /** Allows the export to replace existing files. */
    public PactExport overwrite() {
        return new PactExport(fixtures, spec, true);
    }

    /**
     * Writes {@code <consumer>-<provider>.json} for each pair, and creates the folder if necessary.
     *
     * @throws dev.parley.ParleyException if there is no fixture, or a different file of that name exists. Nothing is
     *     written then.
     */
    public ExportResult writeTo(Path folder) {
        return new PactFolder(folder, mayOverwrite).write(fixtures, spec);
    }
}
