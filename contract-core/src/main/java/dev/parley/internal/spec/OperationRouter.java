package dev.parley.internal.spec;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the operation for a request. It keeps a tree of the spec's paths, each with and without its base paths.
 * Segments are matched from left to right, and a literal has priority over a template.
 */
public final class OperationRouter {
    private record Entry(Endpoint endpoint, List<String> variables) {}

    private record TemplateChild(PathTemplateSegment segment, TreeNode node) {}

    private static final class TreeNode {
        final Map<String, TreeNode> literals = new HashMap<>(4);
        final List<TemplateChild> templates = new ArrayList<>(0);
        final List<Entry> entries = new ArrayList<>(0);
    }

    private final TreeNode root = new TreeNode();
    private final List<Endpoint> endpoints;

    public OperationRouter(List<Endpoint> endpoints) {
        this.endpoints = endpoints;
        for (Endpoint endpoint : endpoints) {
            add(endpoint, "", endpoint.requestPath());
        }
        Map<SpecNode, List<String>> basePaths = new HashMap<>();
        for (Endpoint endpoint : endpoints) {
            for (String base : basePaths.computeIfAbsent(endpoint.servers(), servers -> endpoint.basePaths())) {
                if (!base.isEmpty()) {
                    addWithBasePath(base, endpoint);
                }
            }
        }
    }

    /**
     * Returns the operations that match this method and path. There are several only if their templates differ just in
     * variable names. A {@code HEAD} that the spec does not declare is routed to {@code GET}.
     */
    public List<MatchedRoute> routes(String method, String path) {
        for (List<MatchedRoute> sameTemplate : matches(path)) {
            List<MatchedRoute> routes = withMethod(sameTemplate, method);
            if (routes.isEmpty() && method.equals("HEAD")) {
                routes = withMethod(sameTemplate, "GET");
            }
            if (!routes.isEmpty()) {
                return routes;
            }
        }
        return List.of();
    }

    /** Matches the path against one operation, even if routing would select another. */
    public Optional<MatchedRoute> route(Endpoint endpoint, String path) {
        return matches(path).stream()
                .flatMap(List::stream)
                .filter(route -> route.endpoint().equals(endpoint))
                .findFirst();
    }

    /** The methods that the spec declares for this path. */
    public Set<String> methods(String path) {
        Set<String> methods = new TreeSet<>();
        matches(path)
                .forEach(routes ->
                        routes.forEach(route -> methods.add(route.endpoint().method())));
        return methods;
    }

    /** Returns the operation that is most similar to a request that matches none. */
    public Optional<Endpoint> nearest(String method, String path) {
        Endpoint nearest = null;
        int minDistance = Integer.MAX_VALUE;
        for (Endpoint endpoint : endpoints) {
            String base = endpoint.basePaths().stream()
                    .filter(path::startsWith)
                    .findFirst()
                    .orElse("");
            int distance = 2 * distance(path.substring(base.length()), endpoint.requestPath())
                    + (endpoint.method().equals(method) ? 0 : 1);
            if (distance < minDistance) {
                minDistance = distance;
                nearest = endpoint;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Returns the edit distance from a path to a template. A variable costs half an edit, whatever its value. */
    private static int distance(String path, String template) {
        List<String> given = Text.split(path.replaceAll("/+", "/"), "/");
        List<String> expected = Text.split(template, "/");
        int variables = 0;
        for (int i = 0; i < Math.min(given.size(), expected.size()); i++) {
            if (expected.get(i).startsWith("{")) {
                expected.set(i, given.get(i));
                variables++;
            }
        }
        return variables + 2 * NameSuggestions.distance(String.join("/", given), String.join("/", expected));
    }

    private void addWithBasePath(String base, Endpoint endpoint) {
        String anonymous = base.indexOf('{') < 0 ? base : PathTemplates.withoutNames(base);
        add(endpoint, anonymous, endpoint.requestPath());
        if (endpoint.requestPath().equals("/")) {
            add(endpoint, anonymous, "");
        }
    }

    private void add(Endpoint endpoint, String base, String path) {
        TreeNode node = root;
        List<String> variables = new ArrayList<>();
        for (String text : Text.split(base + path, "/")) {
            PathTemplateSegment segment = PathTemplateSegment.parse(text);
            variables.addAll(segment.variables());
            node = segment.variables().isEmpty()
                    ? node.literals.computeIfAbsent(segment.literals().get(0), literal -> new TreeNode())
                    : templateChild(node, segment);
        }
        node.entries.add(new Entry(endpoint, variables));
    }

    /** Templates with more literal text are kept first, so that {@code {id}.json} is tried before {@code {id}}. */
    private static TreeNode templateChild(TreeNode parent, PathTemplateSegment segment) {
        int index = 0;
        for (TemplateChild known : parent.templates) {
            if (known.segment().literals().equals(segment.literals())) {
                return known.node();
            }
            index += known.segment().literalLength() >= segment.literalLength() ? 1 : 0;
        }
        parent.templates.add(index, new TemplateChild(segment, new TreeNode()));
        return parent.templates.get(index).node();
    }

    private List<List<MatchedRoute>> matches(String path) {
        List<List<MatchedRoute>> found = new ArrayList<>(1);
        walk(root, Text.split(path, "/"), 0, List.of(), found);
        return found;
    }

    private static void walk(
            TreeNode node, List<String> segments, int index, List<String> values, List<List<MatchedRoute>> found) {
        if (index == segments.size()) {
            found.add(routesAt(node, values));
            return;
        }
        TreeNode literal = node.literals.get(PercentEncoding.decode(segments.get(index)));
        if (literal != null) {
            walk(literal, segments, index + 1, values, found);
        }
        for (TemplateChild template : node.templates) {
            List<String> matched = template.segment().match(segments.get(index));
            if (matched != null) {
                List<String> all = new ArrayList<>(values);
                all.addAll(matched);
                walk(template.node(), segments, index + 1, all, found);
            }
        }
    }

    private static List<MatchedRoute> routesAt(TreeNode node, List<String> values) {
        List<MatchedRoute> routes = new ArrayList<>(node.entries.size());
        for (Entry entry : node.entries) {
            Map<String, String> variables = new HashMap<>(4);
            for (int i = 0; i < values.size(); i++) {
                variables.put(entry.variables().get(i), values.get(i));
            }
            routes.add(new MatchedRoute(entry.endpoint(), variables));
        }
        return routes;
    }

    private static List<MatchedRoute> withMethod(List<MatchedRoute> routes, String method) {
        List<MatchedRoute> kept = new ArrayList<>(1);
        for (MatchedRoute route : routes) {
            if (route.endpoint().method().equals(method)) {
                kept.add(route);
            }
        }
        return kept;
    }
}
