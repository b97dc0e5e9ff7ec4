package com.example;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A provider. With -Dforgetful it leaves out the optional name. */
final class CastleService {
  static final Castle chambord = new Castle("", "Chambord");
  static final Repository repository = new Repository(new ConcurrentHashMap<>());
  static final CastleService service = new CastleService();

  record Repository(Map<String, Castle> byId) {
    Castle save(Castle castle) {
      return byId.computeIfAbsent(String.valueOf(byId.size() + 1), id -> new Castle(id, castle.name()));
    }
  }

  private final HttpServer server;

  private CastleService() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/castles/", CastleService::answer);
    server.start();
  }

  static String freshToken() {
    return "Bearer fresh";
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private static void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      Castle castle = repository.byId().get(exchange.getRequestURI().getPath().substring("/castles/".length()));
      if (castle == null || !freshToken().equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
        exchange.sendResponseHeaders(castle == null ? 404 : 401, -1);
        return;
      }
      byte[] body = new ObjectMapper().writeValueAsBytes(Boolean.getBoolean("forgetful") ? Map.of("id", castle.id()) : castle);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
