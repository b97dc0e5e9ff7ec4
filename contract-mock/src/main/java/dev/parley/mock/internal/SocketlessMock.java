package dev.parley.mock.internal;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.mock.internal.answer.Script;
import java.util.List;

/** A mock for a server that has its own socket. It records nothing. */
public final class SocketlessMock {
    private final Assembly assembly;
    private final Script script;

    public SocketlessMock(MockOptions options) {
        this.assembly = Assembly.of(options);
        this.script = new Unscripted(assembly, List.of());
    }

    public Response answer(Request request) {
        return assembly.answering().answer(request, script).response();
    }
}
