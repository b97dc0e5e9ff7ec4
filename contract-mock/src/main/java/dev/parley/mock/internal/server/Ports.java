package dev.parley.mock.internal.server;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mock's HTTP and HTTPS ports. Each opens on first use, so a mock behind an interceptor has no socket. */
public final class Ports {
    private final String host;
    private final int number;
    private final Responder responder;
    private @Nullable Port plain;
    private @Nullable Port secure;
    private Consumer<Port> fate = inUse -> {};

    /** If the user chose the address or port, it is opened immediately, because it may be invalid or in use. */
    public Ports(String host, int number, Responder responder) {
        this.host = host;
        this.number = number;
        this.responder = responder;
        if (number != 0 || !host.equals(Port.LOOPBACK)) {
            plain = Port.open(host, number, responder);
        }
    }

    public synchronized Port plain() {
        if (plain == null) {
            plain = opened(Port.open(host, number, responder));
        }
        return plain;
    }

    public synchronized Port secure() {
        if (secure == null) {
            secure = opened(Port.openSecure(host, responder));
        }
        return secure;
    }

    /** Closes or retires the open ports, and any port that is opened later. */
    public synchronized void end(Consumer<Port> ending) {
        fate = ending;
        if (plain != null) {
            ending.accept(plain);
        }
        if (secure != null) {
            ending.accept(secure);
        }
    }

    private Port opened(Port port) {
        fate.accept(port);
        return port;
    }
}
