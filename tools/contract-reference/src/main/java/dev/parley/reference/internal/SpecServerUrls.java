package dev.parley.reference.internal;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads the server URLs that a spec declares. */
final class SpecServerUrls {
    /** The address of {@code parley mock}, used for a spec that declares no host. */
    private static final String LOCAL_MOCK_URL = "http://127.0.0.1:4010";

    private SpecServerUrls() {}

    /** Maps each URL, with its variables replaced by their defaults, to its description. */
    static Map<String, String> of(OpenApiSpec spec, SpecNode servers) {
        Map<String, String> found = new LinkedHashMap<>();
        SpecNode root = spec.documents().root();
        if (spec.isSwagger()) {
            String scheme = root.value().path("schemes").path(0).asText("https");
            found.put((root.has("host") ? scheme + "://" + root.text("host") : "") + root.text("basePath"), "");
        }
        for (SpecNode server : servers.items()) {
            String url = server.text("url");
            for (SpecNode variable : server.get("variables").members()) {
                url = url.replace("{" + variable.key() + "}", variable.text("default"));
            }
            found.putIfAbsent(url, server.text("description"));
        }
        found.keySet().removeIf(url -> url.isEmpty() || url.equals("/"));
        return found;
    }

    /** Returns the HTTP URL that an operation's path is appended to. */
    static String baseUrl(Endpoint endpoint) {
        Set<String> urls = of(endpoint.spec(), endpoint.servers()).keySet();
        String first = urls.stream().findFirst().orElse("").strip();
        String url = first.startsWith("//") ? "https:" + first : first;
        String mockUrl =
                LOCAL_MOCK_URL + endpoint.basePaths().stream().findFirst().orElse("");
        return (url.matches("(?is)https?://.+") ? url : mockUrl).replaceAll("/+$", "");
    }
}
