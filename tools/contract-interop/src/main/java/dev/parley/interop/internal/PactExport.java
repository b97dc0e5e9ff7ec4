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

    /** An export of these fixtures, whatever their status. One that was edited after its approval is left out. */
    public static PactExport of(Collection<Fixture> fixtures) {
        return new PactExport(List.copyOf(fixtures), Optional.empty(), false);
    }

    /** Takes the base path, the required fields and stand-ins for secrets from the spec of the fixtures' one provider. */
    public PactExport spec(Spec providers) {
        return new PactExport(fixtures, Optional.of(OpenApi.of(providers)), mayOverwrite);
    }

    /** Lets it replace files that are there. */
    public PactExport overwrite() {
        return new PactExport(fixtures, spec, true);
    }

    /**
     * Writes {@code <consumer>-<provider>.json} for each pair, and makes the folder if need be.
     *
     * @throws dev.parley.ParleyException if there is no fixture, or another file of such a name is there; then
     *     nothing is written
     */
    public ExportResult writeTo(Path folder) {
        return new PactFolder(folder, mayOverwrite).write(fixtures, spec);
    }
}
