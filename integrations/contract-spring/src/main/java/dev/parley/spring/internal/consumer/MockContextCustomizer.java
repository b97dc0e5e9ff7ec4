package dev.parley.spring.internal.consumer;

import dev.parley.internal.project.ProjectContext;
import dev.parley.junit5.ContractMock;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.MergedContextConfiguration;

/** Starts a context's mocks before its beans. It is in the cache key, so classes with equal mocks share a context. */
record MockContextCustomizer(Map<String, ContractMock> declared, Map<String, String> settings)
        implements ContextCustomizer {

    @Override
    public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
        SpringContextMocks mocks = SpringContextMocks.start(
                declared, ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(settings.get(key))));
        DefaultSingletonBeanRegistry beans = (DefaultSingletonBeanRegistry) context.getBeanFactory();
        beans.registerSingleton(SpringContextMocks.BEAN_NAME, mocks);
        // Registered first, so destroyed last: beans may still call their provider as they shut down.
        beans.registerDisposableBean(SpringContextMocks.BEAN_NAME, mocks);
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("Parley's mocks", mocks.urls()));
    }

    /** Omits the settings: Spring prints the cache key when a context fails, and a setting may be a token. */
    @Override
    public String toString() {
        return "Parley's mocks at " + declared.keySet();
    }
}
