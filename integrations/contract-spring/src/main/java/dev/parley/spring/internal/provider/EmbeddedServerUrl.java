package dev.parley.spring.internal.provider;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.core.env.Environment;
import org.springframework.test.context.junit.jupiter.SpringExtension;

/** Finds the URL of a test's embedded server. It reads properties, as the server classes differ in Boot 3 and 4. */
final class EmbeddedServerUrl {
    private static final List<String> PATH_PROPERTIES =
            List.of("server.servlet.context-path", "spring.mvc.servlet.path", "spring.webflux.base-path");
    private static final List<String> SSL_PROPERTIES =
            List.of("server.ssl.bundle", "server.ssl.key-store", "server.ssl.certificate");
    private static final Set<String> WILDCARD_ADDRESSES = Set.of("", "0.0.0.0", "::");

    private EmbeddedServerUrl() {}

    static Optional<String> ofTest(ExtensionContext test) {
        return fromProperties(SpringExtension.getApplicationContext(test).getEnvironment());
    }

    static Optional<String> fromProperties(Environment properties) {
        return Optional.ofNullable(properties.getProperty("local.server.port"))
                .map(port -> (isSecure(properties) ? "https://" : "http://") + host(properties) + ":" + port
                        + path(properties));
    }

    private static boolean isSecure(Environment properties) {
        return properties.getProperty(
                "server.ssl.enabled", Boolean.class, SSL_PROPERTIES.stream().anyMatch(properties::containsProperty));
    }

    private static String host(Environment properties) {
        String address = properties.getProperty("server.address", "");
        if (WILDCARD_ADDRESSES.contains(address)) {
            return "localhost";
        }
        return address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address;
    }

    private static String path(Environment properties) {
        return PATH_PROPERTIES.stream()
                .map(key -> properties.getProperty(key, "").strip().replaceAll("^/+|/+$", ""))
                .filter(part -> !part.isEmpty())
                .map(part -> "/" + part)
                .collect(Collectors.joining());
    }
}
