package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import org.jspecify.annotations.Nullable;

/** Serializes a service graph as JSON. The format is flat, so its size and depth do not depend on the graph's shape. */
public final class GraphJson {
    private GraphJson() {}

    public static ObjectNode of(Graph graph) {
        ObjectNode json = Json.object();
        graph.roots().forEach(json.putArray("roots")::add);
        graph.nodes().stream().map(node -> node(graph, node)).forEach(json.putArray("nodes")::add);
        graph.edges().stream().map(GraphJson::edge).forEach(json.putArray("edges")::add);
        Problems.of(graph).stream().map(GraphJson::problem).forEach(json.putArray("problems")::add);
        return json;
    }

    public static ObjectNode blastRadius(Graph graph, String service) {
        ObjectNode json = Json.object().put("service", service);
        ArrayNode affected = json.putArray("affected");
        for (BlastRadius.Hit hit : BlastRadius.of(graph, service)) {
            affected.addObject()
                    .put("service", hit.service())
                    .put("owner", orNull(graph.get(hit.service()).owner()))
                    .put("distance", hit.distance())
                    .put("via", hit.via())
                    .put("kind", StoredFixture.word(hit.kind()))
                    .put("required", hit.isRequired());
        }
        return json;
    }

    private static ObjectNode node(Graph graph, Node node) {
        ObjectNode json = Json.object().put("name", node.name());
        node.versions().forEach(json.putArray("versions")::add);
        return json.put("owner", orNull(node.owner()))
                .put("source", StoredFixture.word(node.source()))
                .put("manifest", node.hasManifest())
                .put("shared", graph.isShared(node.name()));
    }

    private static ObjectNode edge(Edge edge) {
        ObjectNode json = Json.object()
                .put("from", edge.from())
                .put("to", edge.to())
                .put("kind", StoredFixture.word(edge.kind()))
                .put("declared", edge.isDeclared())
                .put("required", edge.isRequired())
                .put("used", edge.isUsed())
                .put("fixtures", edge.fixtures());
        edge.ranges().forEach(json.putArray("ranges")::add);
        edge.found().forEach(json.putArray("found")::add);
        return json.put("unresolved", orNull(edge.problem()));
    }

    private static ObjectNode problem(Problem problem) {
        ObjectNode json = Json.object().put("code", problem.code()).put("level", problem.level());
        problem.services().forEach(json.putArray("services")::add);
        return json.put("message", problem.message()).put("next", problem.next());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
