package dev.parley.registry.internal;

import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.monitoring.ServerLog;
import dev.parley.registry.internal.tls.ServerTls;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds the options of a registry on loopback, starting from {@link RegistryOptions#LOCAL}. */
public final class TestOptions {
    private int requestsPerSecond = RegistryOptions.LOCAL.requestsPerSecond();
    private Optional<String> publicUrl = Optional.empty();
    private Optional<ServerTls> tls = Optional.empty();
    private List<String> webhookHosts = List.of();
    private ServerLog log = RegistryOptions.LOCAL.log();
    private RegistryOptions.Timings timings = RegistryOptions.Timings.DEFAULTS;

    public TestOptions withRequestsPerSecond(int value) {
        requestsPerSecond = value;
        return this;
    }

    public TestOptions withPublicUrl(String url) {
        publicUrl = Optional.of(url);
        return this;
    }

    public TestOptions withTls(ServerTls files) {
        tls = Optional.of(files);
        return this;
    }

    public TestOptions withWebhookHosts(List<String> hosts) {
        webhookHosts = hosts;
        return this;
    }

    /** Sends every log line to {@code lines}, including one for each request. */
    public TestOptions withLog(Consumer<String> lines) {
        log = new ServerLog(lines, true);
        return this;
    }

    public TestOptions withTimings(RegistryOptions.Timings value) {
        timings = value;
        return this;
    }

    public RegistryOptions build() {
        return new RegistryOptions(
                RegistryOptions.LOCAL.host(), 0, requestsPerSecond, publicUrl, tls, webhookHosts, log, timings);
    }
}
