package dev.parley.mock.internal;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.LoadedSpecs;
import dev.parley.internal.spec.OpenApi;
import dev.parley.mock.internal.server.Port;
import dev.parley.spec.Spec;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A mock's options, from the builder, the annotation or the command line. They are read once, when the mock starts. */
public final class MockOptions {
    public final String provider;
    public boolean validateRequests = true;
    public boolean validateResponses = true;
    public boolean useFixtures = true;
    public long seed;
    public boolean minimal;
    public boolean stateful;
    public String host = Port.LOOPBACK;
    public int port;

    private ProjectContext settings;
    private @Nullable Supplier<Spec> spec;

    public MockOptions(String provider, ProjectContext settings) {
        this.provider = provider;
        this.settings = settings;
    }

    /** A blank location is treated as not set. */
    public void spec(String location) {
        spec = location.isBlank() ? null : () -> LoadedSpecs.get(SpecSources.find(location));
    }

    public void spec(Spec loaded) {
        spec = () -> loaded;
    }

    /** A blank value is treated as not set. */
    public void set(String key, String value) {
        settings = settings.with(key, value);
    }

    public ProjectContext settings() {
        return settings;
    }

    OpenApi loadSpec(Backing backing) {
        return spec == null ? backing.spec() : OpenApi.of(spec.get());
    }
}
