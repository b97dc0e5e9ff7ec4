package dev.parley.junit5.internal;

import dev.parley.mock.internal.Mock;
import dev.parley.mock.internal.Verdict;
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
final class ClassScope implements Resource {
    /** All subclasses share a static field, and they may run concurrently. Access is synchronized on this map. */
    private static final Map<Declaration, Held> STATIC = new HashMap<>();

    private static final class Held {
        final Mock mock;
        int holders;

        Held(Mock mock) {
            this.mock = mock;
        }
    }

    private final ExtensionContext context;
    private final Map<Declaration, Mock> mocks = new LinkedHashMap<>();

    private ClassScope(ExtensionContext context) {
        this.context = context;
    }

    /**
     * Returns the scope of this context's class. JUnit 5.12 and later may give a constructor the context of its test
     * method.
     */
    static ClassScope of(ExtensionContext context) {
        return context.getTestMethod().isPresent()
                ? of(context.getParent().orElseThrow())
                : Resource.of(context, ClassScope.class, ClassScope::new);
    }

    /** Returns the mocks of this test's class and of its enclosing classes. */
    static Set<Mock> mocksAround(ExtensionContext context) {
        Set<Mock> found = context.getParent().map(ClassScope::mocksAround).orElseGet(HashSet::new);
        Resource.find(context, ClassScope.class).ifPresent(scope -> found.addAll(scope.mocks()));
        return found;
    }

    /** Returns the mock that this test's class or an enclosing class already has for this declaration. */
    static Optional<Mock> find(ExtensionContext context, Declaration declared) {
        return Resource.find(context, ClassScope.class)
                .flatMap(scope -> scope.known(declared))
                .or(() -> context.getParent().flatMap(parent -> find(parent, declared)));
    }

    private synchronized Optional<Mock> known(Declaration declared) {
        return Optional.ofNullable(mocks.get(declared));
    }

    synchronized Mock mock(Declaration declared) {
        return mocks.computeIfAbsent(declared, same -> isStatic(declared) ? hold(declared) : declared.start(context));
    }

    /** Fails the class if its mocks rejected requests outside any test. */
    void check() {
        Verdict verdict = new Verdict();
        mocks().forEach(mock -> mock.outsideTests().addRefusals(verdict));
        verdict.enforce();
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

    private synchronized List<Mock> mocks() {
        return List.copyOf(mocks.values());
    }

    private Mock hold(Declaration declared) {
        synchronized (STATIC) {
            Held held = STATIC.computeIfAbsent(declared, same -> new Held(declared.start(context)));
            held.holders++;
            return held.mock;
        }
    }

    /** Returns whether this was the last reference. */
    private static boolean release(Declaration declared) {
        synchronized (STATIC) {
            return STATIC.computeIfPresent(declared, (same, held) -> --held.holders == 0 ? null : held) == null;
        }
    }

    private static boolean isStatic(Declaration declared) {
        return declared.identity() instanceof Field field && Modifier.isStatic(field.getModifiers());
    }
}
