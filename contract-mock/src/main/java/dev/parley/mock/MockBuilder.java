package dev.parley.mock;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.mock.internal.Mock;
import dev.parley.mock.internal.MockOptions;
import dev.parley.spec.Spec;

/** Sets up an {@link ApiMock}. What is left unset comes from the {@code parley.*} settings. */
public final class MockBuilder {
    private final MockOptions options;

    MockBuilder(String provider) {
        this.options = new MockOptions(provider, ProjectContext.ofProcess());
    }

    /** A class-path resource, a file or a URL. Left out, it comes from the store, by version and environment. */
    public MockBuilder spec(String location) {
        options.spec(location);
        return this;
    }

    public MockBuilder spec(Spec spec) {
        options.spec(spec);
        return this;
    }

    /** The provider's published version whose spec is used, if none is given. By default {@code parley.version}. */
    public MockBuilder version(String version) {
        return setting(Setting.VERSION.key(), version);
    }

    /** Whose fixtures are served, and whose live spec is used if none is given. By default {@code parley.environment}. */
    public MockBuilder environment(String name) {
        return setting(Setting.ENVIRONMENT.key(), name);
    }

    /** The name that fixtures are recorded under. By default {@code parley.consumer}, else the module's name. */
    public MockBuilder consumer(String name) {
        return setting(Setting.CONSUMER.key(), name);
    }

    /** Gives this mock its own value of a setting, such as {@code parley.store} or {@code parley.record}. */
    public MockBuilder setting(String key, String value) {
        options.set(key, value);
        return this;
    }

    /** Whether a request that breaks its operation is refused, as by default. If not, it is answered but never recorded. */
    public MockBuilder validateRequests(boolean isOn) {
        options.validateRequests = isOn;
        return this;
    }

    /** Whether a stub must fit the spec, as by default. If not, one that breaks it is served but never recorded. */
    public MockBuilder validateResponses(boolean isOn) {
        options.validateResponses = isOn;
        return this;
    }

    /** Whether approved fixtures answer before examples and generated data, as by default. */
    public MockBuilder useFixtures(boolean isOn) {
        options.useFixtures = isOn;
        return this;
    }

    /** Varies the generated data. The same seed gives the same data on every run and machine. */
    public MockBuilder seed(long seed) {
        options.seed = seed;
        return this;
    }

    /** Whether generated data leaves out all that is optional, and is null wherever it may be. */
    public MockBuilder minimal(boolean isOn) {
        options.minimal = isOn;
        return this;
    }

    /** Whether the mock keeps what is created, changed and deleted, for as long as a test lasts. */
    public MockBuilder stateful(boolean isOn) {
        options.stateful = isOn;
        return this;
    }

    /** The address to listen on; by default {@code 127.0.0.1}, which only this machine reaches. */
    public MockBuilder host(String address) {
        options.host = address;
        return this;
    }

    /** The port to listen on; by default any free one. */
    public MockBuilder port(int number) {
        options.port = number;
        return this;
    }

    /**
     * Starts a new mock.
     *
     * @throws dev.parley.ParleyException if the spec is missing or broken, a setting is wrong, or the port is in use
     */
    public ApiMock start() {
        return Mock.start(options);
    }
}
