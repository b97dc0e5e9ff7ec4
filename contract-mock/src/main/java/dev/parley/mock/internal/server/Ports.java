package dev.parley.mock.internal.server;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A mock's two ports. Each opens when it is first asked for, so a mock behind an interceptor has no socket. */
public final class Ports {
    private final String host;
    private final int number;
    private final Responder responder;
    private @Nullable Port plain;
    private @Nullable Port secure;
    private Consumer<Port> fate = inUse -> {};

    /** An address or number that the user chose is tried at once, since it may be wrong or taken. */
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

    /** Closes or retires those that are open, and any that is asked for later. */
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
