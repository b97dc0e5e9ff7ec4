package dev.parley.reference.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the parts of the API reference that explain how to authenticate. */
final class Security {
    private Security() {}

    static List<Block> schemes(OpenApi spec) {
        Node root = spec.documents().root();
        Node declared = spec.isSwagger()
                ? root.get("securityDefinitions")
                : root.get("components").get("securitySchemes");
        List<List<Line>> rows = new ArrayList<>();
        List<List<Line>> scopes = new ArrayList<>();
        spec.securitySchemes().forEach((name, scheme) -> {
            Node definition = declared.get(name).resolved();
            List<Node> flows = definition.has("flow")
                    ? List.of(definition)
                    : definition.get("flows").members();
            List<Line> notes = new ArrayList<>(List.of(Prose.line(definition.text("description"))));
            if (definition.has("openIdConnectUrl")) {
                notes.add(Line.text("OpenID Connect at ")
                        .plus(Line.code(definition.text("openIdConnectUrl")))
                        .plus("."));
            }
            for (Node flow : flows) {
                notes.add(flow(flow));
                flow.get("scopes")
                        .members()
                        .forEach(scope -> scopes.add(List.of(
                                Line.code(scope.key()),
                                Line.code(name),
                                Prose.line(scope.value().asText()))));
            }
            rows.add(List.of(Line.code(name), sentAs(scheme, definition), Line.join(" ", notes)));
        });
        List<Block> blocks = new ArrayList<>(Block.table("", List.of("Scheme", "Sent as", "Description"), rows));
        blocks.addAll(Block.table(
                "Scopes",
                List.of("Scope", "Scheme", "Description"),
                scopes.stream().distinct().toList()));
        return blocks;
    }

    /** Describes an operation's security alternatives, with their scopes. */
    static Line of(Endpoint endpoint) {
        Node ways = (endpoint.node().has("security")
                        ? endpoint.node()
                        : endpoint.spec().documents().root())
                .get("security");
        return Line.join(
                ", or ",
                ways.items().stream()
                        .map(way -> way.members().isEmpty()
                                ? Line.text("none")
                                : Line.join(
                                        " and ",
                                        way.members().stream()
                                                .map(Security::requirement)
                                                .toList()))
                        .toList());
    }

    private static Line requirement(Node scheme) {
        String scopes = Json.values(scheme.value()).map(JsonNode::asText).collect(Collectors.joining(", "));
        return Line.code(scheme.key()).plus(scopes.isEmpty() ? "" : " (" + scopes + ")");
    }

    private static Line flow(Node flow) {
        List<Line> addresses = Stream.of("authorizationUrl", "tokenUrl")
                .map(flow::text)
                .map(Line::code)
                .toList();
        return Line.text("OAuth 2 flow " + (flow.has("flow") ? flow.text("flow") : flow.key()) + " at ")
                .plus(Line.join(" and ", addresses))
                .plus(".");
    }

    private static Line sentAs(SecurityScheme scheme, Node definition) {
        if (scheme.key().isEmpty()) {
            return Line.text("A client certificate");
        }
        if (scheme.prefix().isEmpty()) {
            return Line.text(scheme.place().describe("")).plus(Line.code(scheme.key()));
        }
        String format = definition.text("bearerFormat");
        return Line.code(scheme.key() + ": " + scheme.prefix() + " …")
                .plus(format.isEmpty() ? "" : " (" + format + ")");
    }
}
