package dev.parley.mock.internal.server;

import dev.parley.internal.project.ProjectContext;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mock's HTTP and HTTPS ports. Each opens on first use, so a mock behind an interceptor has no socket. */
public final class LazyMockPorts {
    private final String host;
    private final int number;
    private final ProjectContext project;
    private final HttpResponder responder;
    private @Nullable MockServerPort http;
    private @Nullable MockServerPort https;
    private Consumer<MockServerPort> endAction = inUse -> {};

    /** If the user chose the address or port, it is opened immediately, because it may be invalid or in use. */
    public LazyMockPorts(String host, int number, HttpResponder responder, ProjectContext project) {
        this.project = project;
        this.host = host;
        this.number = number;
        this.responder = responder;
        if (number != 0 || !host.equals(MockServerPort.LOOPBACK)) {
            http = open(number, false);
        }
    }

    public synchronized MockServerPort http() {
        if (http == null) {
            http = open(number, false);
        }
        return http;
    }

    public synchronized MockServerPort https() {
        if (https == null) {
            https = open(0, true);
        }
        return https;
    }

    /** Closes or retires the open ports, and any port that is opened later. */
    public synchronized void end(Consumer<MockServerPort> action) {
        endAction = action;
        if (http != null) {
            action.accept(http);
        }
        if (https != null) {
            action.accept(https);
        }
    }

    private MockServerPort open(int portNumber, boolean isSecure) {
        MockServerPort port = MockServerPort.open(host, portNumber, isSecure, responder, project);
        endAction.accept(port);
        return port;
    }
}
