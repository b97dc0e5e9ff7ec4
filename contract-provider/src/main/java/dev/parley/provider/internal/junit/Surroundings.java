package dev.parley.provider.internal.junit;

import dev.parley.internal.ClassPath;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lets a framework such as Spring supply the server URL and state handlers for a test. Implementations are found with
 * {@link ServiceLoader}.
 */
public interface Surroundings {
    /** The URL of the service under test. Empty if the test does not use this framework. */
    Optional<String> url(ExtensionContext test);

    /** Objects that may have {@code @State} methods. The test's own methods take precedence over theirs. */
    List<Object> states(ExtensionContext test);

    static List<Surroundings> all() {
        return ServiceLoader.load(Surroundings.class, ClassPath.loader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
