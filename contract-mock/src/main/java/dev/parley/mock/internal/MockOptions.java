package dev.parley.mock.internal;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.mock.internal.recording.MockStorage;
import dev.parley.mock.internal.server.MockServerPort;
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
    public String host = MockServerPort.LOOPBACK;
    public int port;

    private ProjectContext project;
    private @Nullable Supplier<Spec> spec;

    public MockOptions(String provider, ProjectContext project) {
        this.provider = provider;
        this.project = project;
    }

    /** A blank location is treated as not set. */
    public void spec(String location) {
        spec = location.isBlank() ? null : () -> OpenApiSpec.load(SpecLocationCache.find(location, project), project);
    }

    public void spec(Spec loaded) {
        spec = () -> loaded;
    }

    /** A blank value is treated as not set. */
    public void set(String key, String value) {
        project = project.with(key, value);
    }

    public ProjectContext project() {
        return project;
    }

    OpenApiSpec loadSpec(MockStorage storage) {
        return spec == null ? storage.spec(provider, project) : OpenApiSpec.of(spec.get());
    }
}
