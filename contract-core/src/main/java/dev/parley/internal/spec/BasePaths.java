package dev.parley.internal.spec;

import dev.parley.internal.document.Node;
import dev.parley.internal.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Extracts the base paths from a spec's servers. */
final class BasePaths {
    private static final int MOST = 64;

    private BasePaths() {}

    /** The first path is that of the first server, with the default values of its variables. */
    static List<String> of(Node servers) {
        Set<String> paths = new LinkedHashSet<>();
        if (servers.value().isTextual()) {
            paths.add(pathOf(servers.value().textValue()));
        }
        for (Node server : servers.items()) {
            expansions(server).forEach(url -> paths.add(pathOf(url)));
        }
        return List.copyOf(paths);
    }

    private static List<String> expansions(Node server) {
        List<String> urls = List.of(server.text("url"));
        for (Node variable : server.get("variables").members()) {
            String mark = "{" + variable.key() + "}";
            Set<String> values = new LinkedHashSet<>(List.of(variable.text("default")));
            variable.get("enum").value().forEach(value -> values.add(value.asText()));
            if (!variable.has("enum")
                    && server.text("url").contains("/" + mark)
                    && pathOf(server.text("url")).contains(mark)) {
                values.add("{}");
            }
            urls = urls.stream()
                    .flatMap(url -> values.stream().map(value -> url.replace(mark, value)))
                    .distinct()
                    .limit(MOST)
                    .toList();
        }
        return urls;
    }

    private static String pathOf(String url) {
        String address = Text.before(Text.before(url.strip(), '#'), '?');
        String path = address.replaceFirst("^(([^/]*:)?//[^/]*|\\{[^/]*|[^/.][^/]*[.:][^/]*|\\.)", "")
                .replaceAll("/+$", "");
        return path.isEmpty() || path.startsWith("/") ? path : "/" + path;
    }
}
