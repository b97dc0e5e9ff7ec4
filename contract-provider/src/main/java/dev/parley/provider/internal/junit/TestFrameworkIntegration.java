package dev.parley.provider.internal.junit;

import dev.parley.internal.ContextClassLoaderLookup;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Lets a framework such as Spring supply a test's server URL and state handlers. Found by {@link ServiceLoader}. */
public interface TestFrameworkIntegration {
    /** The URL of the service under test. Empty if the test does not use this framework. */
    Optional<String> serverUrl(ExtensionContext test);

    /** Objects that may have {@code @State} methods. The test's own methods take precedence over theirs. */
    List<Object> stateHandlerObjects(ExtensionContext test);

    static List<TestFrameworkIntegration> loadAll() {
        return ServiceLoader.load(TestFrameworkIntegration.class, ContextClassLoaderLookup.loader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    static Optional<String> findServerUrl(List<TestFrameworkIntegration> integrations, ExtensionContext test) {
        return integrations.stream()
                .flatMap(each -> each.serverUrl(test).stream())
                .findFirst();
    }
}
