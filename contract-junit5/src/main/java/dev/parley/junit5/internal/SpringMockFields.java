package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.internal.ApiMockImpl;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Optional;
import org.junit.platform.commons.support.ReflectionSupport;

/** Fields with a {@code urlProperty}. A Spring context owns their mocks, and contract-spring sets the fields. */
public final class SpringMockFields {
    private static final String SPRING_MODULE_MARKER = "dev/parley/spring/MockMvcGuard.class";

    private SpringMockFields() {}

    public static boolean isSpringManaged(Field field) {
        return !Modifier.isStatic(field.getModifiers())
                && !annotationOn(field).urlProperty().isEmpty();
    }

    /** Also checks that the field has the right type and can be set. */
    public static ContractMock annotationOn(Field field) {
        return MockDeclaration.of(field).annotation();
    }

    static ApiMockImpl readMock(Field field, Object instance) {
        Optional<Object> value =
                ReflectionSupport.tryToReadFieldValue(field, instance).toOptional();
        if (value.orElse(null) instanceof ApiMockImpl mock) {
            return mock;
        }
        String test = field.getDeclaringClass().getSimpleName();
        String cause = SpringMockFields.class.getClassLoader().getResource(SPRING_MODULE_MARKER) == null
                ? "contract-spring is not on the class path. Add dev.parley:contract-spring with scope test."
                : "Spring did not set it. Make " + test
                        + " a Spring test, as with @SpringBootTest, and keep Spring's default listeners; or remove urlProperty.";
        throw new ParleyException("The field " + test + "." + field.getName() + " has a urlProperty, but " + cause);
    }

    static ParleyException misplacedError(ContractMock annotation) {
        return new ParleyException(
                "The mock with urlProperty \"" + annotation.urlProperty()
                        + "\" belongs to the Spring context, which already outlives each test. Declare it on a field that is not static.");
    }
}
