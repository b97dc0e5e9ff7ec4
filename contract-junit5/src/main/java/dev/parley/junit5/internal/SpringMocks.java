package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.internal.Mock;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Fields whose mock has a {@code urlProperty}. A Spring context owns these mocks, and contract-spring sets the fields.
 */
public final class SpringMocks {
    private static final String GLUE = "dev/parley/spring/MockMvcGuard.class";

    private SpringMocks() {}

    public static boolean owns(Field field) {
        return !Modifier.isStatic(field.getModifiers())
                && !annotationOn(field).urlProperty().isEmpty();
    }

    /** Also checks that the field has the right type and can be set. */
    public static ContractMock annotationOn(Field field) {
        return Declaration.of(field).annotation();
    }

    static Mock in(Field field, Object instance) {
        if (ReflectionSupport.tryToReadFieldValue(field, instance).toOptional().orElse(null) instanceof Mock mock) {
            return mock;
        }
        String test = field.getDeclaringClass().getSimpleName();
        throw new ParleyException(
                "The field " + test + "." + field.getName() + " has a urlProperty, but "
                        + (SpringMocks.class.getClassLoader().getResource(GLUE) == null
                                ? "contract-spring is not on the class path. Add dev.parley:contract-spring with scope test."
                                : "Spring did not set it. Make " + test
                                        + " a Spring test, as with @SpringBootTest, and keep Spring's default listeners; or remove urlProperty."));
    }

    static ParleyException misplaced(ContractMock annotation) {
        return new ParleyException(
                "The mock with urlProperty \"" + annotation.urlProperty()
                        + "\" belongs to the Spring context, which already outlives each test. Declare it on a field that is not static.");
    }
}
