package dev.parley.spring.internal.consumer;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.junit5.ContractMock;
import dev.parley.junit5.internal.MockDeclaration;
import dev.parley.junit5.internal.SpringMockFields;
import dev.parley.mock.internal.ApiMockImpl;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.test.context.TestContext;
import org.springframework.util.ReflectionUtils;

/** The mocks of one Spring context. They live as long as it does, so its cached beans never refer to a closed port. */
final class SpringContextMocks implements DisposableBean {
    static final String BEAN_NAME = SpringContextMocks.class.getName();

    private final Map<String, ApiMockImpl> byProperty = new TreeMap<>();

    private SpringContextMocks() {}

    static SpringContextMocks start(Map<String, ContractMock> declared, ProjectContext project) {
        SpringContextMocks mocks = new SpringContextMocks();
        try {
            declared.forEach((property, annotation) ->
                    mocks.byProperty.put(property, MockDeclaration.start(annotation, project)));
        } catch (RuntimeException e) {
            mocks.destroy();
            throw e;
        }
        return mocks;
    }

    /** Empty if the test has no such mocks. Its context is then not loaded. */
    static Optional<SpringContextMocks> of(TestContext test) {
        return UrlPropertyFieldFinder.declaredFor(test.getTestClass()).isEmpty()
                ? Optional.empty()
                : Optional.of(test.getApplicationContext().getBean(BEAN_NAME, SpringContextMocks.class));
    }

    Map<String, Object> urls() {
        Map<String, Object> urls = new TreeMap<>();
        byProperty.forEach((property, mock) -> urls.put(property, mock.url()));
        return urls;
    }

    void inject(Object instance) {
        for (Field field : UrlPropertyFieldFinder.fieldsOf(instance.getClass())) {
            String property = SpringMockFields.annotationOn(field).urlProperty();
            ReflectionUtils.makeAccessible(field);
            ReflectionUtils.setField(field, instance, byProperty.get(property));
        }
    }

    /** Without an active test session, the beans' calls to a mock would not be checked. */
    void requireActiveSession(Class<?> testClass) {
        byProperty.forEach((property, mock) -> {
            if (!mock.isInTest()) {
                String advice = testClass.getEnclosingClass() == null
                        ? "Run it with JUnit Jupiter."
                        : "A @Nested class with a Spring context of its own cannot use the outer class's mock: make it a top-level class.";
                throw new ParleyException("The beans of " + testClass.getSimpleName() + " have a mock at \"" + property
                        + "\" that this test does not watch. " + advice);
            }
        });
    }

    @Override
    public void destroy() {
        for (ApiMockImpl mock : byProperty.values()) {
            try {
                mock.close();
            } catch (AssertionError failure) {
                // There is no test left to fail. If the context could not start, this is the likely cause.
                mock.warn("outside any test, " + failure.getMessage());
            }
        }
    }
}
