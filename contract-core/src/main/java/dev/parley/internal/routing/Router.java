package dev.parley.internal.routing;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Percent;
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
public final class Router {
    private record Entry(Endpoint endpoint, List<String> variables) {}

    private record Templated(Segment segment, Branch branch) {}

    private static final class Branch {
        final Map<String, Branch> literals = new HashMap<>(4);
        final List<Templated> templates = new ArrayList<>(0);
        final List<Entry> entries = new ArrayList<>(0);
    }

    private final Branch root = new Branch();
    private final List<Endpoint> endpoints;

    public Router(List<Endpoint> endpoints) {
        this.endpoints = endpoints;
        for (Endpoint endpoint : endpoints) {
            add(endpoint, "", endpoint.wirePath());
        }
        Map<Node, List<String>> basePaths = new HashMap<>();
        for (Endpoint endpoint : endpoints) {
            for (String base : basePaths.computeIfAbsent(endpoint.servers(), servers -> endpoint.basePaths())) {
                if (!base.isEmpty()) {
                    addUnder(base, endpoint);
                }
            }
        }
    }

    /**
     * Returns the operations that match this method and path. There are several only if their templates differ just in
     * variable names. A {@code HEAD} that the spec does not declare is routed to {@code GET}.
     */
    public List<Route> routes(String method, String path) {
        for (List<Route> sameTemplate : matches(path)) {
            List<Route> routes = withMethod(sameTemplate, method);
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
    public Optional<Route> route(Endpoint endpoint, String path) {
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
        int least = Integer.MAX_VALUE;
        for (Endpoint endpoint : endpoints) {
            String base = endpoint.basePaths().stream()
                    .filter(path::startsWith)
                    .findFirst()
                    .orElse("");
            int distance = 2 * distance(path.substring(base.length()), endpoint.wirePath())
                    + (endpoint.method().equals(method) ? 0 : 1);
            if (distance < least) {
                least = distance;
                nearest = endpoint;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Returns the edit distance from a path to a template. A variable costs half an edit, whatever its value. */
    private static int distance(String path, String template) {
        List<String> given = Text.split(path.replaceAll("/+", "/"), "/");
        List<String> wanted = Text.split(template, "/");
        int variables = 0;
        for (int i = 0; i < Math.min(given.size(), wanted.size()); i++) {
            if (wanted.get(i).startsWith("{")) {
                wanted.set(i, given.get(i));
                variables++;
            }
        }
        return variables + 2 * Nearest.distance(String.join("/", given), String.join("/", wanted));
    }

    private void addUnder(String base, Endpoint endpoint) {
        String anonymous = base.indexOf('{') < 0 ? base : base.replaceAll("\\{[^}]*\\}", "{}");
        add(endpoint, anonymous, endpoint.wirePath());
        if (endpoint.wirePath().equals("/")) {
            add(endpoint, anonymous, "");
        }
    }

    private void add(Endpoint endpoint, String base, String path) {
        Branch branch = root;
        List<String> variables = new ArrayList<>();
        for (String text : Text.split(base + path, "/")) {
            Segment segment = Segment.parse(text);
            variables.addAll(segment.variables());
            branch = segment.variables().isEmpty()
                    ? branch.literals.computeIfAbsent(segment.literals().get(0), literal -> new Branch())
                    : templated(branch, segment);
        }
        branch.entries.add(new Entry(endpoint, variables));
    }

    /** Templates with more literal text are kept first, so that {@code {id}.json} is tried before {@code {id}}. */
    private static Branch templated(Branch parent, Segment segment) {
        int at = 0;
        for (Templated known : parent.templates) {
            if (known.segment().literals().equals(segment.literals())) {
                return known.branch();
            }
            at += known.segment().literalLength() >= segment.literalLength() ? 1 : 0;
        }
        parent.templates.add(at, new Templated(segment, new Branch()));
        return parent.templates.get(at).branch();
    }

    private List<List<Route>> matches(String path) {
        List<List<Route>> found = new ArrayList<>(1);
        walk(root, Text.split(path, "/"), 0, List.of(), found);
        return found;
    }

    private static void walk(
            Branch branch, List<String> segments, int at, List<String> values, List<List<Route>> found) {
        if (at == segments.size()) {
            found.add(routesAt(branch, values));
            return;
        }
        Branch literal = branch.literals.get(Percent.decode(segments.get(at)));
        if (literal != null) {
            walk(literal, segments, at + 1, values, found);
        }
        for (Templated template : branch.templates) {
            List<String> matched = template.segment().match(segments.get(at));
            if (matched != null) {
                List<String> all = new ArrayList<>(values);
                all.addAll(matched);
                walk(template.branch(), segments, at + 1, all, found);
            }
        }
    }

    private static List<Route> routesAt(Branch branch, List<String> values) {
        List<Route> routes = new ArrayList<>(branch.entries.size());
        for (Entry entry : branch.entries) {
            Map<String, String> variables = new HashMap<>(4);
            for (int i = 0; i < values.size(); i++) {
                variables.put(entry.variables().get(i), values.get(i));
            }
            routes.add(new Route(entry.endpoint(), variables));
        }
        return routes;
    }

    private static List<Route> withMethod(List<Route> routes, String method) {
        List<Route> kept = new ArrayList<>(1);
        for (Route route : routes) {
            if (route.endpoint().method().equals(method)) {
                kept.add(route);
            }
        }
        return kept;
    }
}
