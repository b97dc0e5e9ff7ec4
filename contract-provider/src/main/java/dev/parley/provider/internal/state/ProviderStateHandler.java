package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.provider.ProviderState;
import java.lang.reflect.InvocationTargetException;

/** Sets up one provider state. Failure messages use {@code toString()} as its name. */
public interface ProviderStateHandler {
    /** Returns the values to put into the request. */
    ObjectNode setUp(ProviderState state) throws InvocationTargetException, IllegalAccessException;
}
