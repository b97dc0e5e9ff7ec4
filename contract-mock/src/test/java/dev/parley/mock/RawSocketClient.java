package dev.parley.mock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;

/** A client that sends bytes just as they are given, which no HTTP library does. */
final class RawSocketClient {
    private static final int TIMEOUT_MILLIS = 20_000;

    private RawSocketClient() {}

    static Response send(int port, Request request) {
        StringBuilder head = new StringBuilder(
                request.method() + " " + request.target() + " HTTP/1.1\r\nHost: mock\r\nConnection: close\r\n");
        request.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        head.append(request.hasBody() ? "Content-Length: " + request.body().length + "\r\n\r\n" : "\r\n");
        return send(port, head.toString().getBytes(UTF_8), request.body());
    }

    static Response send(int port, byte[]... pieces) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            for (byte[] piece : pieces) {
                socket.getOutputStream().write(piece);
            }
            socket.shutdownOutput();
            return parse(new String(socket.getInputStream().readAllBytes(), ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Status 0 means that the connection was closed without a response. */
    private static Response parse(String message) {
        int end = message.indexOf("\r\n\r\n");
        if (end < 0) {
            return Response.of(0);
        }
        List<String> lines = Text.split(message.substring(0, end), "\r\n");
        Headers headers = Headers.of();
        for (String line : lines.subList(1, lines.size())) {
            headers = headers.plus(Text.before(line, ':'), Text.after(line, ':').strip());
        }
        return Response.of(
                Integer.parseInt(lines.get(0).substring(9, 12)),
                headers,
                message.substring(end + 4).getBytes(ISO_8859_1));
    }
}
