package dev.parley.reference.internal;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where a spec says that it is served. */
final class Servers {
    /** Where {@code parley mock} listens, for a spec that names no host. */
    private static final String LOCAL = "http://127.0.0.1:4010";

    private Servers() {}

    /** Each address, with its variables' defaults, and its description. */
    static Map<String, String> of(OpenApi spec, Node servers) {
        Map<String, String> found = new LinkedHashMap<>();
        Node root = spec.documents().root();
        if (spec.isSwagger()) {
            String host = root.has("host")
                    ? root.value().path("schemes").path(0).asText("https") + "://" + root.text("host")
                    : "";
            found.put(host + root.text("basePath"), "");
        }
        for (Node server : servers.items()) {
            String url = server.text("url");
            for (Node variable : server.get("variables").members()) {
                url = url.replace("{" + variable.key() + "}", variable.text("default"));
            }
            found.putIfAbsent(url, server.text("description"));
        }
        found.keySet().removeIf(url -> url.isEmpty() || url.equals("/"));
        return found;
    }

    /** The HTTP address that an operation's path is appended to. */
    static String base(Endpoint endpoint) {
        String first = of(endpoint.spec(), endpoint.servers()).keySet().stream()
                .findFirst()
                .orElse("")
                .strip();
        String url = first.startsWith("//")
                ? "https:" + first
                : first.matches("(?is)https?://.+")
                        ? first
                        : LOCAL + endpoint.basePaths().stream().findFirst().orElse("");
        return url.replaceAll("/+$", "");
    }
}
