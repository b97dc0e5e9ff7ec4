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
public final class MockCustomizers implements ContextCustomizerFactory {
    /** A project that is only a provider does not have contract-junit5. */
    static final boolean CAN_MOCK =
            ClassUtils.isPresent("dev.parley.junit5.ContractMock", MockCustomizers.class.getClassLoader());

    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        Map<String, ContractMock> declared = CAN_MOCK ? MockFields.declaredFor(testClass) : Map.of();
        return declared.isEmpty() ? null : new MockCustomizer(declared, LaunchSettings.current());
    }
}
