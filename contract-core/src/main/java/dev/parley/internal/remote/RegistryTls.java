package dev.parley.internal.remote;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.tls.Tls;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;

/**
 * Creates TLS socket factories from the registry's trust store and key store settings. Without these settings, the
 * JVM's defaults apply.
 */
final class RegistryTls {

    /** Cached, because connections are reused only between calls that share a factory. */
    private static final Map<List<Optional<String>>, SSLSocketFactory> MADE = new ConcurrentHashMap<>();

    private RegistryTls() {}

    static Optional<SSLSocketFactory> of(ProjectContext settings) {
        List<Optional<String>> given = Stream.of(Setting.REGISTRY_TRUST_STORE, Setting.REGISTRY_KEY_STORE)
                .flatMap(file -> Stream.of(settings.get(file), settings.get(file + "Password")))
                .toList();
        return given.stream().allMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(MADE.computeIfAbsent(
                        given,
                        first -> Tls.of(settings, Setting.REGISTRY_TRUST_STORE, Setting.REGISTRY_KEY_STORE)
                                .context()
                                .getSocketFactory()));
    }
}
