package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.MockOptions;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * One use of {@code @ContractMock}. Equal declarations in one scope get the same mock, so a setup method and the test
 * method receive the same one as a parameter.
 *
 * @param identity the field; or, for a parameter, the number of equal parameters before it
 */
public record MockDeclaration(ContractMock annotation, Object identity) {

    static MockDeclaration of(Field field) {
        String name = "The field " + field.getDeclaringClass().getSimpleName() + "." + field.getName();
        requireMockType(field.getType(), name);
        if (Modifier.isFinal(field.getModifiers())) {
            throw new ParleyException(name + " is final, so @ContractMock cannot set it. Remove final and its value.");
        }
        return new MockDeclaration(annotationOn(field).orElseThrow(), field);
    }

    static MockDeclaration of(ParameterContext parameter) {
        Executable owner = parameter.getDeclaringExecutable();
        requireMockType(parameter.getParameter().getType(), "A parameter of " + owner.getName());
        ContractMock annotation = parameter.findAnnotation(ContractMock.class).orElseThrow();
        long equalBefore = Arrays.stream(owner.getParameters(), 0, parameter.getIndex())
                .filter(earlier -> annotationOn(earlier).equals(Optional.of(annotation)))
                .count();
        return new MockDeclaration(annotation, equalBefore);
    }

    ApiMockImpl start(ExtensionContext context) {
        if (!annotation.urlProperty().isEmpty()) {
            throw SpringMockFields.misplacedError(annotation);
        }
        return start(annotation, ProjectContext.ofProcess().overriddenBy(context::getConfigurationParameter));
    }

    public static ApiMockImpl start(ContractMock annotation, ProjectContext project) {
        MockOptions options = new MockOptions(annotation.provider(), project);
        options.spec(annotation.spec());
        options.set(Setting.CONSUMER.key(), annotation.consumer());
        options.set(Setting.VERSION.key(), annotation.version());
        options.set(Setting.ENVIRONMENT.key(), annotation.environment());
        options.validateRequests = annotation.validateRequests();
        options.validateResponses = annotation.validateResponses();
        options.useFixtures = annotation.useFixtures();
        options.seed = annotation.seed();
        options.minimal = annotation.minimal();
        options.stateful = annotation.stateful();
        return ApiMockImpl.start(options);
    }

    private static Optional<ContractMock> annotationOn(AnnotatedElement element) {
        return AnnotationSupport.findAnnotation(element, ContractMock.class);
    }

    private static void requireMockType(Class<?> type, String name) {
        if (type != ApiMock.class) {
            throw new ParleyException(
                    name + " has @ContractMock, but is of type " + type.getSimpleName() + ". Make it an ApiMock.");
        }
    }
}
