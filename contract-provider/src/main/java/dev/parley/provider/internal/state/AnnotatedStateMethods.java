package dev.parley.provider.internal.state;

import dev.parley.ParleyException;
import dev.parley.provider.ProviderState;
import dev.parley.provider.State;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@link State} methods of one class, including inherited ones. */
record AnnotatedStateMethods(Map<String, Method> byState, Map<String, Method> byOperation) {
    private static final ClassValue<AnnotatedStateMethods> CACHE = new ClassValue<>() {
        @Override
        protected AnnotatedStateMethods computeValue(Class<?> type) {
            return find(type);
        }
    };

    static AnnotatedStateMethods of(Class<?> type) {
        return CACHE.get(type);
    }

    static String nameOf(Method method) {
        return method.getDeclaringClass().getName().replaceFirst(".*\\.", "") + "." + method.getName();
    }

    boolean isEmpty() {
        return byState.isEmpty() && byOperation.isEmpty();
    }

    /** An overriding method needs no annotation, because calling the overridden method invokes it. */
    private static AnnotatedStateMethods find(Class<?> type) {
        AnnotatedStateMethods found = declaredBy(type);
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            parents.add(0, type.getSuperclass());
        }
        for (Class<?> parent : parents) {
            of(parent).byState.forEach(found.byState::putIfAbsent);
            of(parent).byOperation.forEach(found.byOperation::putIfAbsent);
        }
        return found;
    }

    private static AnnotatedStateMethods declaredBy(Class<?> type) {
        AnnotatedStateMethods found = new AnnotatedStateMethods(new TreeMap<>(), new TreeMap<>());
        for (Method method : type.getDeclaredMethods()) {
            State state = method.getAnnotation(State.class);
            if (state != null && !method.isBridge()) {
                validateSignature(method, state);
                put(found.byState, state.value(), method);
                put(found.byOperation, state.operation(), method);
            }
        }
        return found;
    }

    private static void put(Map<String, Method> methods, String[] names, Method method) {
        for (String name : names) {
            Method other = methods.put(name, method);
            if (other != null && !other.equals(method)) {
                throw new ParleyException(
                        nameOf(other) + " and " + nameOf(method) + " both handle \"" + name + "\". Keep one.");
            }
        }
    }

    private static void validateSignature(Method method, State state) {
        String examples = "@State(\"castle exists\") or @State(operation = \"listCastles\")";
        boolean namesOneKind = (state.value().length == 0) != (state.operation().length == 0);
        require(namesOneKind, method, "name either a state or an operation, as in " + examples);
        boolean takesState = List.of(method.getParameterTypes()).equals(List.of(ProviderState.class));
        require(takesState || method.getParameterCount() == 0, method, "take one ProviderState, or nothing");
        boolean isMapOrVoid =
                Map.class.isAssignableFrom(method.getReturnType()) || method.getReturnType() == void.class;
        require(isMapOrVoid, method, "return a Map of values for the request, or be void");
        require(method.trySetAccessible(), method, "be in a package that its module opens to Parley");
    }

    private static void require(boolean condition, Method method, String requirement) {
        if (!condition) {
            throw new ParleyException("The @State method " + nameOf(method) + " must " + requirement + ".");
        }
    }
}
