package com.example.castles.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;

/** The operations of {@code openapi.yaml}. */
final class CastleApi implements HttpHandler {
    private final CastleRepository castles;
    private final byte[] authorization;

    CastleApi(CastleRepository castles, String token) {
        this.castles = castles;
        this.authorization = ("Bearer " + token).getBytes(UTF_8);
    }

    @Override
    public void handle(HttpExchange http) throws IOException {
        Conversation call = new Conversation(http);
        try {
            authenticate(call);
            route(call, http.getRequestMethod(), http.getRequestURI().getPath());
        } catch (Refusal refusal) {
            call.answer(refusal.status(), Map.of("status", refusal.status(), "detail", refusal.getMessage()));
        } finally {
            http.close();
        }
    }

    private void authenticate(Conversation call) {
        if (!MessageDigest.isEqual(authorization, call.header("Authorization").getBytes(UTF_8))) {
            call.withHeader("WWW-Authenticate", "Bearer");
            throw new Refusal(401, "Send a valid bearer token.");
        }
    }

    private void route(Conversation call, String method, String path) throws IOException {
        if (path.equals("/castles")) {
            switch (method) {
                case "GET" -> list(call);
                case "POST" -> create(call);
                default -> throw notAllowed(call, "GET, POST");
            }
        } else if (path.startsWith("/castles/")) {
            String id = Inputs.id(path.substring("/castles/".length()));
            switch (method) {
                case "GET" -> call.answer(200, castles.find(id).orElseThrow(() -> noCastle(id)));
                case "DELETE" -> delete(call, id);
                default -> throw notAllowed(call, "GET, DELETE");
            }
        } else {
            throw new Refusal(404, "There is nothing at this path.");
        }
    }

    private void list(Conversation call) throws IOException {
        String region = call.query("region").map(Inputs::region).orElse(null);
        int limit = call.query("limit").map(Inputs::limit).orElse(20);
        call.answer(200, castles.list(region, limit));
    }

    private void create(Conversation call) throws IOException {
        Castle castle = castles.save(Inputs.castle(call.body()));
        call.withHeader("Location", "/castles/" + castle.id()).answer(201, castle);
    }

    private void delete(Conversation call, String id) throws IOException {
        if (!castles.delete(id)) {
            throw noCastle(id);
        }
        call.answer(204);
    }

    private static Refusal noCastle(String id) {
        return new Refusal(404, "There is no castle " + id + ".");
    }

    private static Refusal notAllowed(Conversation call, String allowed) {
        call.withHeader("Allow", allowed);
        return new Refusal(405, "This path takes " + allowed + ".");
    }
}
