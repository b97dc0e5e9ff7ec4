package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.provider.ProviderState;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Sets up a state by calling a user's {@code @State} method. */
record MethodHandler(Object owner, Method method) implements Handler {
    @Override
    public ObjectNode setUp(ProviderState state) throws InvocationTargetException, IllegalAccessException {
        Object values = method.getParameterCount() == 0 ? method.invoke(owner) : method.invoke(owner, state);
        return values == null ? Json.object() : (ObjectNode) JavaValues.toJson(values);
    }

    @Override
    public String toString() {
        return StateMethods.nameOf(method);
    }
}
