package dev.parley.spring.internal.consumer;

import dev.parley.junit5.ContractMock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.util.ClassUtils;

/**
 * Creates the customizer for a test class with a {@code urlProperty} mock. Spring calls this for every test class, and
 * the cache keys of the others stay unchanged.
 */
public final class MockContextCustomizerFactory implements ContextCustomizerFactory {
    /** A project that is only a provider does not have contract-junit5. */
    static final boolean IS_MOCK_AVAILABLE =
            ClassUtils.isPresent("dev.parley.junit5.ContractMock", MockContextCustomizerFactory.class.getClassLoader());

    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        Map<String, ContractMock> declared =
                IS_MOCK_AVAILABLE ? UrlPropertyFieldFinder.declaredFor(testClass) : Map.of();
        return declared.isEmpty() ? null : new MockContextCustomizer(declared, JUnitLaunchSettings.current());
    }
}
