package dev.parley.mock;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.MockOptions;
import dev.parley.spec.Spec;

/** Configures and starts an {@link ApiMock}. Options that are not set come from the {@code parley.*} settings. */
public final class MockBuilder {
    private final MockOptions options;

    MockBuilder(String provider) {
        this.options = new MockOptions(provider, ProjectContext.ofProcess());
    }

    /** Sets the spec: a class-path resource, file or URL. By default it is the store's, by version and environment. */
    public MockBuilder spec(String location) {
        options.spec(location);
        return this;
    }

    public MockBuilder spec(Spec spec) {
        options.spec(spec);
        return this;
    }

    /** Sets the published provider version whose spec is used if none is given. Defaults to {@code parley.version}. */
    public MockBuilder version(String version) {
        return setting(Setting.VERSION.key(), version);
    }

    /**
     * Sets the environment whose fixtures are served, and whose live spec is used if no spec is given. The default is
     * {@code parley.environment}.
     */
    public MockBuilder environment(String name) {
        return setting(Setting.ENVIRONMENT.key(), name);
    }

    /** Sets the consumer name to record fixtures under. Defaults to {@code parley.consumer}, or the module's name. */
    public MockBuilder consumer(String name) {
        return setting(Setting.CONSUMER.key(), name);
    }

    /** Overrides a setting for this mock, such as {@code parley.store} or {@code parley.record}. */
    public MockBuilder setting(String key, String value) {
        options.set(key, value);
        return this;
    }

    /**
     * Whether to reject a request that violates its operation; on by default. If off, the request gets a response but
     * is never recorded.
     */
    public MockBuilder validateRequests(boolean isOn) {
        options.validateRequests = isOn;
        return this;
    }

    /** Whether stubs must conform to the spec; on by default. If off, an invalid stub is served but never recorded. */
    public MockBuilder validateResponses(boolean isOn) {
        options.validateResponses = isOn;
        return this;
    }

    /** Whether approved fixtures take precedence over examples and generated data; on by default. */
    public MockBuilder useFixtures(boolean isOn) {
        options.useFixtures = isOn;
        return this;
    }

    /** Sets the random seed for generated data. The same seed gives the same data on every run and machine. */
    public MockBuilder seed(long seed) {
        options.seed = seed;
        return this;
    }

    /** Whether generated data omits everything optional, and uses null wherever null is allowed. */
    public MockBuilder minimal(boolean isOn) {
        options.minimal = isOn;
        return this;
    }

    /** Whether the mock remembers created, changed and deleted resources until the test ends. */
    public MockBuilder stateful(boolean isOn) {
        options.stateful = isOn;
        return this;
    }

    /** Sets the address to listen on. The default is {@code 127.0.0.1}, which only this machine can reach. */
    public MockBuilder host(String address) {
        options.host = address;
        return this;
    }

    /** Sets the port to listen on. The default is any free port. */
    public MockBuilder port(int number) {
        options.port = number;
        return this;
    }

    /**
     * Starts a new mock.
     *
     * @throws dev.parley.ParleyException if the spec is missing or invalid, a setting is wrong, or the port is in use
     */
    public ApiMock start() {
        return ApiMockImpl.start(options);
    }
}
