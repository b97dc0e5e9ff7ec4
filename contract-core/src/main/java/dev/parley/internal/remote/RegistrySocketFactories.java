package dev.parley.internal.remote;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.tls.ClientTls;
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
final class RegistrySocketFactories {

    /** Cached, because connections are reused only between calls that share a factory. */
    private static final Map<List<Optional<String>>, SSLSocketFactory> FACTORIES = new ConcurrentHashMap<>();

    private RegistrySocketFactories() {}

    static Optional<SSLSocketFactory> of(ProjectContext project) {
        List<Optional<String>> values = Stream.of(Setting.REGISTRY_TRUST_STORE, Setting.REGISTRY_KEY_STORE)
                .flatMap(file -> Stream.of(project.get(file), project.get(file + "Password")))
                .toList();
        return values.stream().allMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(FACTORIES.computeIfAbsent(
                        values,
                        key -> ClientTls.of(project, Setting.REGISTRY_TRUST_STORE, Setting.REGISTRY_KEY_STORE)
                                .context()
                                .getSocketFactory()));
    }
}
