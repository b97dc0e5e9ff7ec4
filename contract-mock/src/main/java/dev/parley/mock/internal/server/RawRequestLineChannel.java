package dev.parley.mock.internal.server;

import dev.parley.http.Request;
import wiremock.org.eclipse.jetty.http.HttpVersion;
import wiremock.org.eclipse.jetty.server.HttpChannelOverHttp;
import wiremock.org.eclipse.jetty.server.HttpConnection;

/** Keeps each request line as it was sent. Jetty gets a dummy target, because it rejects or rewrites unusual ones. */
final class RawRequestLineChannel extends HttpChannelOverHttp {
    private static final Request UNKNOWN = Request.of("?", "?");

    private final MockServerPort port;
    private Request requestLine = UNKNOWN;

    RawRequestLineChannel(HttpConnection http, MockServerPort port) {
        super(http, http.getConnector(), http.getHttpConfiguration(), http.getEndPoint(), http);
        this.port = port;
    }

    HttpResponder responder() {
        return port.responder();
    }

    /** Returns the method and target of the request that is being read. */
    Request requestLine() {
        return requestLine;
    }

    @Override
    public void startRequest(String method, String target, HttpVersion version) {
        requestLine = Request.of(method, withoutOrigin(target));
        super.startRequest(method.equals("HEAD") ? method : "POST", "/", version);
    }

    @Override
    public void recycle() {
        requestLine = UNKNOWN;
        super.recycle();
    }

    /** RFC 9112 section 3.2.2: a server must also accept the absolute form. */
    private static String withoutOrigin(String target) {
        return target.startsWith("/") ? target : target.replaceFirst("(?i)^https?://[^/?]*/?", "/");
    }
}
