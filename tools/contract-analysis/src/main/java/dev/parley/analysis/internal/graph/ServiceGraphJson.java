package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import org.jspecify.annotations.Nullable;

/** Serializes a service graph as JSON. The format is flat, so its size and depth do not depend on the graph's shape. */
public final class ServiceGraphJson {
    private ServiceGraphJson() {}

    public static ObjectNode of(ServiceGraph graph) {
        ObjectNode json = Json.object();
        graph.roots().forEach(json.putArray("roots")::add);
        graph.nodes().stream().map(node -> node(graph, node)).forEach(json.putArray("nodes")::add);
        graph.edges().stream().map(ServiceGraphJson::edge).forEach(json.putArray("edges")::add);
        GraphProblemFinder.find(graph).stream().map(ServiceGraphJson::problem).forEach(json.putArray("problems")::add);
        return json;
    }

    public static ObjectNode blastRadius(ServiceGraph graph, String service) {
        ObjectNode json = Json.object().put("service", service);
        ArrayNode affected = json.putArray("affected");
        for (BlastRadius.AffectedService dependent : BlastRadius.of(graph, service)) {
            affected.addObject()
                    .put("service", dependent.service())
                    .put("owner", orNull(graph.get(dependent.service()).owner()))
                    .put("distance", dependent.distance())
                    .put("via", dependent.via())
                    .put("kind", EnumNames.of(dependent.kind()))
                    .put("required", dependent.isRequired());
        }
        return json;
    }

    private static ObjectNode node(ServiceGraph graph, ServiceNode node) {
        ObjectNode json = Json.object().put("name", node.name());
        node.versions().forEach(json.putArray("versions")::add);
        return json.put("owner", orNull(node.owner()))
                .put("source", EnumNames.of(node.source()))
                .put("manifest", node.hasManifest())
                .put("shared", graph.isShared(node.name()));
    }

    private static ObjectNode edge(DependencyEdge edge) {
        ObjectNode json = Json.object()
                .put("from", edge.from())
                .put("to", edge.to())
                .put("kind", EnumNames.of(edge.kind()))
                .put("declared", edge.isDeclared())
                .put("required", edge.isRequired())
                .put("used", edge.isUsed())
                .put("fixtures", edge.fixtures());
        edge.ranges().forEach(json.putArray("ranges")::add);
        edge.resolvedVersions().forEach(json.putArray("found")::add);
        return json.put("unresolved", orNull(edge.problem()));
    }

    private static ObjectNode problem(GraphProblem problem) {
        ObjectNode json = Json.object().put("code", problem.code()).put("level", problem.level());
        problem.services().forEach(json.putArray("services")::add);
        return json.put("message", problem.message()).put("next", problem.nextStep());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
