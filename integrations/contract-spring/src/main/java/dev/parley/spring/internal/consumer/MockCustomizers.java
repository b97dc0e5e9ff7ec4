package dev.parley.spring.internal.consumer;

import dev.parley.junit5.ContractMock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.util.ClassUtils;

/** Spring asks this about every test class, so it adds nothing to the cache key of one without such a mock. */
public final class MockCustomizers implements ContextCustomizerFactory {
    /** A project that is only a provider has no contract-junit5. */
    static final boolean CAN_MOCK =
            ClassUtils.isPresent("dev.parley.junit5.ContractMock", MockCustomizers.class.getClassLoader());

    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> testClass, List<ContextConfigurationAttributes> attributes) {
        Map<String, ContractMock> declared = CAN_MOCK ? MockFields.declaredFor(testClass) : Map.of();
        return declared.isEmpty() ? null : new MockCustomizer(declared, LaunchSettings.current());
    }
}
