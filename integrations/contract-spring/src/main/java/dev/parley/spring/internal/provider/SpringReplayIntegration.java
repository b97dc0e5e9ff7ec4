package dev.parley.spring.internal.provider;

import dev.parley.provider.internal.junit.TestFrameworkIntegration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * Supplies replay with a Spring test's URL and state handlers. It is called for every replay, even without spring-test,
 * so it refers to no Spring class.
 */
public final class SpringReplayIntegration implements TestFrameworkIntegration {
    private static final String EXTENSION = "org.springframework.test.context.junit.jupiter.SpringExtension";

    @Override
    public Optional<String> serverUrl(ExtensionContext test) {
        return isSpringTest(test) ? EmbeddedServerUrl.ofTest(test) : Optional.empty();
    }

    @Override
    public List<Object> stateHandlerObjects(ExtensionContext test) {
        return isSpringTest(test) ? StateHandlerBeanFinder.of(test) : List.of();
    }

    private static boolean isSpringTest(ExtensionContext test) {
        return AnnotationSupport.findRepeatableAnnotations(test.getTestClass(), ExtendWith.class).stream()
                        .flatMap(extensions -> Arrays.stream(extensions.value()))
                        .anyMatch(extension -> extension.getName().equals(EXTENSION))
                || test.getParent()
                        .filter(SpringReplayIntegration::isSpringTest)
                        .isPresent();
    }
}
