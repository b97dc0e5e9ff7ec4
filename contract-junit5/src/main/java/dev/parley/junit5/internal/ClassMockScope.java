package dev.parley.junit5.internal;

import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.MockSessionChecks;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The mocks that all tests of one class share. */
final class ClassMockScope implements ExtensionStoreResource {
    /** All subclasses share a static field, and they may run concurrently. Access is synchronized on this map. */
    private static final Map<MockDeclaration, RefCountedMock> STATIC_MOCKS = new HashMap<>();

    private static final class RefCountedMock {
        final ApiMockImpl mock;
        int references;

        RefCountedMock(ApiMockImpl mock) {
            this.mock = mock;
        }
    }

    private final ExtensionContext context;
    private final Map<MockDeclaration, ApiMockImpl> mocks = new LinkedHashMap<>();

    private ClassMockScope(ExtensionContext context) {
        this.context = context;
    }

    /** Returns the class's scope. JUnit 5.12 and later may give a constructor the context of its test method. */
    static ClassMockScope of(ExtensionContext context) {
        return context.getTestMethod().isPresent()
                ? of(context.getParent().orElseThrow())
                : ExtensionStoreResource.getOrCreate(context, ClassMockScope.class, ClassMockScope::new);
    }

    /** Returns the mocks of this test's class and of its enclosing classes. */
    static Set<ApiMockImpl> enclosingMocks(ExtensionContext context) {
        Set<ApiMockImpl> found =
                context.getParent().map(ClassMockScope::enclosingMocks).orElseGet(HashSet::new);
        ExtensionStoreResource.find(context, ClassMockScope.class).ifPresent(scope -> found.addAll(scope.mocks()));
        return found;
    }

    /** Returns the mock that this test's class or an enclosing class already has for this declaration. */
    static Optional<ApiMockImpl> find(ExtensionContext context, MockDeclaration declared) {
        return ExtensionStoreResource.find(context, ClassMockScope.class)
                .flatMap(scope -> scope.existing(declared))
                .or(() -> context.getParent().flatMap(parent -> find(parent, declared)));
    }

    private synchronized Optional<ApiMockImpl> existing(MockDeclaration declared) {
        return Optional.ofNullable(mocks.get(declared));
    }

    synchronized ApiMockImpl mock(MockDeclaration declared) {
        return mocks.computeIfAbsent(
                declared, same -> isStatic(declared) ? acquire(declared) : declared.start(context));
    }

    /** Fails the class if its mocks rejected requests outside any test. */
    void failOnRejections() {
        MockSessionChecks.failOnRejections(
                mocks().stream().map(ApiMockImpl::rootSession).toList());
    }

    @Override
    public synchronized void close() {
        mocks.forEach((declared, mock) -> {
            if (!isStatic(declared) || release(declared)) {
                mock.retire(context.getDisplayName());
            }
        });
        mocks.clear();
    }

    private synchronized List<ApiMockImpl> mocks() {
        return List.copyOf(mocks.values());
    }

    private ApiMockImpl acquire(MockDeclaration declared) {
        synchronized (STATIC_MOCKS) {
            RefCountedMock counted =
                    STATIC_MOCKS.computeIfAbsent(declared, same -> new RefCountedMock(declared.start(context)));
            counted.references++;
            return counted.mock;
        }
    }

    /** Returns whether this was the last reference. */
    private static boolean release(MockDeclaration declared) {
        synchronized (STATIC_MOCKS) {
            STATIC_MOCKS.computeIfPresent(declared, (same, counted) -> --counted.references == 0 ? null : counted);
            return !STATIC_MOCKS.containsKey(declared);
        }
    }

    private static boolean isStatic(MockDeclaration declared) {
        return declared.identity() instanceof Field field && Modifier.isStatic(field.getModifiers());
    }
}
