package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.internal.ApiMockImpl;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstances;
import org.junit.platform.commons.support.AnnotationSupport;

/** Sets each annotated field to a mock that lives as long as the field. */
final class MockFieldInjector {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return AnnotationSupport.findAnnotatedFields(type, ContractMock.class);
        }
    };

    private MockFieldInjector() {}

    static void injectStaticFields(ExtensionContext context) {
        for (Field field : FIELDS.get(context.getRequiredTestClass())) {
            if (Modifier.isStatic(field.getModifiers())) {
                set(field, null, ClassMockScope.of(context).mock(MockDeclaration.of(field)));
            }
        }
    }

    /** An instance that belongs to a class context has the per-class lifecycle, so all tests of the class share it. */
    static void injectPerClassInstances(ExtensionContext context) {
        for (Object instance : instances(context)) {
            Optional<ExtensionContext> owner = owningContext(instance, context);
            owner.ifPresent(found ->
                    inject(instance, declared -> ClassMockScope.of(found).mock(declared)));
        }
    }

    static void injectPerTestInstances(ExtensionContext context, TestMethodMockScope test) {
        for (Object instance : instances(context)) {
            if (owningContext(instance, context).isEmpty()) {
                inject(instance, test::mock);
            }
        }
    }

    /** Returns the mocks that Spring has injected into this test's instances. */
    static Set<ApiMockImpl> springMocks(ExtensionContext context) {
        Set<ApiMockImpl> found = new HashSet<>();
        for (Object instance : instances(context)) {
            for (Field field : FIELDS.get(instance.getClass())) {
                if (SpringMockFields.isSpringManaged(field)) {
                    found.add(SpringMockFields.readMock(field, instance));
                }
            }
        }
        return found;
    }

    /** Returns the outermost class context that has this same instance. */
    private static Optional<ExtensionContext> owningContext(Object instance, ExtensionContext context) {
        Optional<ExtensionContext> outer = context.getParent().flatMap(parent -> owningContext(instance, parent));
        boolean ownsInstance = context.getTestMethod().isEmpty()
                && instances(context).stream().anyMatch(candidate -> candidate == instance);
        return outer.isEmpty() && ownsInstance ? Optional.of(context) : outer;
    }

    private static List<Object> instances(ExtensionContext context) {
        return context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of());
    }

    private static void inject(Object instance, Function<MockDeclaration, ApiMockImpl> mocks) {
        for (Field field : FIELDS.get(instance.getClass())) {
            if (!Modifier.isStatic(field.getModifiers()) && !SpringMockFields.isSpringManaged(field)) {
                set(field, instance, mocks.apply(MockDeclaration.of(field)));
            }
        }
    }

    private static void set(Field field, @Nullable Object instance, ApiMockImpl mock) {
        try {
            field.setAccessible(true);
            field.set(instance, mock);
        } catch (IllegalAccessException e) {
            throw new ParleyException(
                    "@ContractMock cannot set the field " + field + ". Open its package to Parley.", e);
        }
    }
}
