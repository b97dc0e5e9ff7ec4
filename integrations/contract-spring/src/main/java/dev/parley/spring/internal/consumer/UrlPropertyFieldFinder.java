package dev.parley.spring.internal.consumer;

import dev.parley.ParleyException;
import dev.parley.junit5.ContractMock;
import dev.parley.junit5.internal.SpringMockFields;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.commons.support.AnnotationSupport;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Finds the fields whose mock has a {@code urlProperty}. */
final class UrlPropertyFieldFinder {
    private UrlPropertyFieldFinder() {}

    /** Returns the fields of a class and its superclasses. */
    static List<Field> fieldsOf(Class<?> type) {
        return AnnotationSupport.findAnnotatedFields(type, ContractMock.class, SpringMockFields::isSpringManaged);
    }

    /** Returns the mocks that a class's context needs, by property, including those of its enclosing classes. */
    static Map<String, ContractMock> declaredFor(Class<?> type) {
        Map<String, ContractMock> found = TestContextAnnotationUtils.searchEnclosingClass(type)
                ? declaredFor(type.getEnclosingClass())
                : new TreeMap<>();
        for (Field field : fieldsOf(type)) {
            ContractMock declared = SpringMockFields.annotationOn(field);
            ContractMock other = found.put(declared.urlProperty(), declared);
            if (other != null && !other.equals(declared)) {
                throw new ParleyException("Two different mocks of " + type.getSimpleName() + " have the urlProperty \""
                        + declared.urlProperty() + "\". Give the field " + field.getName()
                        + " another, or remove one.");
            }
        }
        return found;
    }
}
