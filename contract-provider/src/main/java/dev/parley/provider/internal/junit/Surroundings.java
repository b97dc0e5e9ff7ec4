package dev.parley.provider.internal.junit;

import dev.parley.internal.ClassPath;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What a framework such as Spring knows about a test. Found with {@link ServiceLoader}. */
public interface Surroundings {
    /** Where the service under test listens; empty for a test that is not this framework's. */
    Optional<String> url(ExtensionContext test);

    /** Objects that may have {@code @State} methods. The test's own methods come before theirs. */
    List<Object> states(ExtensionContext test);

    static List<Surroundings> all() {
        return ServiceLoader.load(Surroundings.class, ClassPath.loader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
