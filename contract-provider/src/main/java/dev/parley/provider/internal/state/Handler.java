package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.provider.ProviderState;
import java.lang.reflect.InvocationTargetException;

/** Sets up one state. {@code toString()} names it in a failure. */
public interface Handler {
    /** Returns the values to put into the request. */
    ObjectNode setUp(ProviderState state) throws InvocationTargetException, IllegalAccessException;
}
