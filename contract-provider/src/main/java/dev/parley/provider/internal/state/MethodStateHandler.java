package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.provider.ProviderState;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Sets up a state by calling a user's {@code @State} method. */
record MethodStateHandler(Object target, Method method) implements ProviderStateHandler {
    @Override
    public ObjectNode setUp(ProviderState state) throws InvocationTargetException, IllegalAccessException {
        Object values = method.getParameterCount() == 0 ? method.invoke(target) : method.invoke(target, state);
        return values == null ? Json.object() : (ObjectNode) JavaJsonConverter.toJson(values);
    }

    @Override
    public String toString() {
        return AnnotatedStateMethods.nameOf(method);
    }
}
