package dev.parley.internal.spec;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Extracts the base paths from a spec's servers. */
final class ServerBasePaths {
    private static final int MAX_EXPANSIONS = 64;

    private ServerBasePaths() {}

    /** The first path is that of the first server, with the default values of its variables. */
    static List<String> of(SpecNode servers) {
        Set<String> paths = new LinkedHashSet<>();
        if (servers.value().isTextual()) {
            paths.add(pathOf(servers.value().textValue()));
        }
        for (SpecNode server : servers.items()) {
            expandVariables(server).forEach(url -> paths.add(pathOf(url)));
        }
        return List.copyOf(paths);
    }

    private static List<String> expandVariables(SpecNode server) {
        String template = server.text("url");
        List<String> urls = List.of(template);
        for (SpecNode variable : server.get("variables").members()) {
            String placeholder = "{" + variable.key() + "}";
            Set<String> values = new LinkedHashSet<>(List.of(variable.text("default")));
            variable.get("enum").value().forEach(value -> values.add(value.asText()));
            boolean isInPath =
                    template.contains("/" + placeholder) && pathOf(template).contains(placeholder);
            if (isInPath && !variable.has("enum")) {
                values.add("{}");
            }
            urls = urls.stream()
                    .flatMap(url -> values.stream().map(value -> url.replace(placeholder, value)))
                    .distinct()
                    .limit(MAX_EXPANSIONS)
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
