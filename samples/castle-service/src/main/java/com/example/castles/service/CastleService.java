package com.example.castles.service;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** The castle service, listening on loopback. */
public final class CastleService implements AutoCloseable {
    private final HttpServer server;

    /** Starts the server, which requires this bearer token. Port 0 is any free port. */
    public CastleService(int port, CastleRepository castles, String token) throws IOException {
        // Without it, the JDK's server delays each body until its headers are acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", new CastleApi(castles, token));
        server.start();
    }

    /** Serves on port 8080, or the one given, with the token in {@code CASTLE_TOKEN}. */
    public static void main(String[] arguments) throws IOException {
        String token =
                requireNonNull(System.getenv("CASTLE_TOKEN"), "Set CASTLE_TOKEN to the token that clients must send.");
        int port = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8080;
        System.out.println("Serving castles at " + new CastleService(port, new CastleRepository(), token).url());
    }

    public String url() {
        return "http://localhost:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
