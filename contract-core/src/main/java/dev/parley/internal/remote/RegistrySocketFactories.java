package dev.parley.internal.remote;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.tls.ClientTls;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;

/**
 * Creates TLS socket factories from the registry's trust store and key store settings. Without these settings, the
 * JVM's defaults apply.
 */
final class RegistrySocketFactories {

    private RegistrySocketFactories() {}

    /** The factory is cached, because connections are reused only between calls that share one. */
    static Optional<SSLSocketFactory> of(ProjectContext project) {
        List<Optional<String>> values = Stream.of(Setting.REGISTRY_TRUST_STORE, Setting.REGISTRY_KEY_STORE)
                .flatMap(file -> Stream.of(project.get(file), project.get(file + "Password")))
                .toList();
        return values.stream().allMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(project.cached(
                        SSLSocketFactory.class,
                        values,
                        () -> ClientTls.of(project, Setting.REGISTRY_TRUST_STORE, Setting.REGISTRY_KEY_STORE)
                                .context()
                                .getSocketFactory()));
    }
}
