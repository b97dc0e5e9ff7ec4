package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.internal.Mock;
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
final class Injection {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return AnnotationSupport.findAnnotatedFields(type, ContractMock.class);
        }
    };

    private Injection() {}

    static void intoStaticFields(ExtensionContext context) {
        for (Field field : FIELDS.get(context.getRequiredTestClass())) {
            if (Modifier.isStatic(field.getModifiers())) {
                set(field, null, ClassScope.of(context).mock(Declaration.of(field)));
            }
        }
    }

    /** An instance that belongs to a class context has the per-class lifecycle, so all tests of the class share it. */
    static void intoLastingInstances(ExtensionContext context) {
        for (Object instance : instances(context)) {
            owner(instance, context)
                    .ifPresent(owner ->
                            into(instance, declared -> ClassScope.of(owner).mock(declared)));
        }
    }

    static void intoFreshInstances(ExtensionContext context, TestScope test) {
        for (Object instance : instances(context)) {
            if (owner(instance, context).isEmpty()) {
                into(instance, test::mock);
            }
        }
    }

    /** Returns the mocks that Spring has injected into this test's instances. */
    static Set<Mock> fromSpring(ExtensionContext context) {
        Set<Mock> found = new HashSet<>();
        for (Object instance : instances(context)) {
            for (Field field : FIELDS.get(instance.getClass())) {
                if (SpringMocks.owns(field)) {
                    found.add(SpringMocks.in(field, instance));
                }
            }
        }
        return found;
    }

    /** Returns the outermost class context that has this same instance. */
    private static Optional<ExtensionContext> owner(Object instance, ExtensionContext context) {
        Optional<ExtensionContext> outer = context.getParent().flatMap(parent -> owner(instance, parent));
        boolean holdsIt =
                context.getTestMethod().isEmpty() && instances(context).stream().anyMatch(held -> held == instance);
        return outer.isEmpty() && holdsIt ? Optional.of(context) : outer;
    }

    private static List<Object> instances(ExtensionContext context) {
        return context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of());
    }

    private static void into(Object instance, Function<Declaration, Mock> mocks) {
        for (Field field : FIELDS.get(instance.getClass())) {
            if (!Modifier.isStatic(field.getModifiers()) && !SpringMocks.owns(field)) {
                set(field, instance, mocks.apply(Declaration.of(field)));
            }
        }
    }

    private static void set(Field field, @Nullable Object instance, Mock mock) {
        try {
            field.setAccessible(true);
            field.set(instance, mock);
        } catch (IllegalAccessException e) {
            throw new ParleyException(
                    "@ContractMock cannot set the field " + field + ". Open its package to Parley.", e);
        }
    }
}
