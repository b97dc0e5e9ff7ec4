package dev.parley.internal.remote;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.tls.Tls;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;

/** Whom to trust as a registry, and which certificate to show it. Without these settings, the JVM's own apply. */
final class RegistryTls {
    static final String TRUST_STORE = "parley.registry.trustStore";
    static final String KEY_STORE = "parley.registry.keyStore";

    /** Connections are kept alive only between calls that share a factory. */
    private static final Map<List<Optional<String>>, SSLSocketFactory> MADE = new ConcurrentHashMap<>();

    private RegistryTls() {}

    static Optional<SSLSocketFactory> of(ProjectContext settings) {
        List<Optional<String>> given = Stream.of(
                        TRUST_STORE, TRUST_STORE + "Password", KEY_STORE, KEY_STORE + "Password")
                .map(settings::get)
                .toList();
        return given.stream().allMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(MADE.computeIfAbsent(
                        given,
                        first -> Tls.of(settings, TRUST_STORE, KEY_STORE)
                                .context()
                                .getSocketFactory()));
    }
}
