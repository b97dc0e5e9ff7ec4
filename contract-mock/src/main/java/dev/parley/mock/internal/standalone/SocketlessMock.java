package dev.parley.mock.internal.standalone;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.mock.internal.MockComponents;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.response.MockBehavior;
import java.util.List;

/** A mock for a server that has its own socket. It records nothing. */
public final class SocketlessMock {
    private final MockComponents components;
    private final MockBehavior behavior;

    public SocketlessMock(MockOptions options) {
        this.components = MockComponents.of(options);
        this.behavior = new StandAloneMockBehavior(components, List.of());
    }

    public Response respond(Request request) {
        return components.handler().handle(request, behavior).response();
    }
}
