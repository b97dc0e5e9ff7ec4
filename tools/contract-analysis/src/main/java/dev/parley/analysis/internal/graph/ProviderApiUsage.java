package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Lists which consumers use which operations, parameters and fields of a provider. */
public final class ProviderApiUsage {
    /**
     * One operation, parameter or field that consumers use.
     *
     * @param location such as {@code query limit} or {@code response $.name}; an empty string for the operation itself
     * @param sunset its {@code x-sunset} date, or an empty string
     */
    public record UsedElement(
            String operation, String location, Set<String> consumers, boolean isDeprecated, String sunset) {}

    private final StoredFixture fixture;
    private final Optional<Endpoint> endpoint;

    /** Each location that the fixture uses, with the spec nodes that could mark it deprecated. */
    private final Map<String, List<SpecNode>> locations = new HashMap<>();

    private ProviderApiUsage(StoredFixture fixture, Optional<OpenApiSpec> spec) {
        this.fixture = fixture;
        this.endpoint = spec.flatMap(known -> known.find(fixture.operation()));
    }

    /** Sorted by operation and location. Without a spec, nothing is marked deprecated. */
    public static List<UsedElement> of(Map<String, List<StoredFixture>> byConsumer, Optional<OpenApiSpec> spec) {
        Map<List<String>, UsedElement> elements = new HashMap<>();
        byConsumer.forEach((consumer, fixtures) -> {
            for (StoredFixture fixture : fixtures) {
                String id = fixture.operation();
                new ProviderApiUsage(fixture, spec)
                        .collectLocations()
                        .forEach((location, nodes) -> elements.computeIfAbsent(
                                        List.of(id, location), none -> usedElement(id, location, nodes))
                                .consumers()
                                .add(consumer));
            }
        });
        return elements.values().stream()
                .sorted(Comparator.comparing(UsedElement::operation).thenComparing(UsedElement::location))
                .toList();
    }

    private static UsedElement usedElement(String operation, String location, List<SpecNode> nodes) {
        List<SpecNode> deprecated =
                nodes.stream().filter(node -> node.flag("deprecated")).toList();
        String sunset = deprecated.stream()
                .map(node -> node.text("x-sunset"))
                .filter(date -> !date.isEmpty())
                .min(Comparator.naturalOrder())
                .orElse("");
        return new UsedElement(operation, location, new TreeSet<>(), !deprecated.isEmpty(), sunset);
    }

    private Map<String, List<SpecNode>> collectLocations() {
        locations.put("", endpoint.map(Endpoint::node).stream().toList());
        JsonNode request = fixture.document().path("request");
        List<Parameter> parameters = endpoint.map(Endpoint::parameters).orElse(List.of());
        for (Map.Entry<String, JsonNode> query : request.path("query").properties()) {
            String name = query.getKey();
            locations.put("query " + name, parameterNodes(parameters, ParameterLocation.QUERY, name));
        }
        request.path("headers").fieldNames().forEachRemaining(name -> {
            if (!name.equalsIgnoreCase("Accept") && !name.equalsIgnoreCase("Content-Type")) {
                String location = "header " + name.toLowerCase(Locale.ROOT);
                locations.put(location, parameterNodes(parameters, ParameterLocation.HEADER, name));
            }
        });
        List<DeclaredContent> bodies = endpoint.flatMap(Endpoint::requestBody)
                .map(DeclaredRequestBody::contents)
                .orElse(List.of());
        addRequestFields(request.path("body"), JsonPath.ROOT, bodies);
        request.path("parts")
                .forEach(part -> addField(
                        "request ", JsonPath.ROOT.child(part.path("name").asText()), bodies));
        Optional<DeclaredResponse> response = endpoint.flatMap(
                known -> known.declaredResponse(HttpPayload.of(fixture).status()));
        for (String location : fixture.expects().keySet()) {
            if (ResponseLocations.isHeader(location)) {
                List<Parameter> headers =
                        response.map(DeclaredResponse::headers).orElse(List.of());
                String name = ResponseLocations.headerName(location);
                locations.put("response " + location, parameterNodes(headers, ParameterLocation.HEADER, name));
            } else {
                List<DeclaredContent> contents =
                        response.map(DeclaredResponse::contents).orElse(List.of());
                addField("response ", ResponseLocations.path(location), contents);
            }
        }
        return locations;
    }

    private void addRequestFields(JsonNode value, JsonPath path, List<DeclaredContent> contents) {
        value.properties()
                .forEach(member -> addRequestFields(member.getValue(), path.child(member.getKey()), contents));
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            addRequestFields(value.get(i), path.child(i), contents);
        }
        if (value.isEmpty() && !path.isRoot()) {
            addField("request ", path, contents);
        }
    }

    /** A field is deprecated if it or any field that contains it is deprecated. */
    private void addField(String side, JsonPath path, List<DeclaredContent> contents) {
        List<SpecNode> nodes = new ArrayList<>();
        for (DeclaredContent content : contents) {
            SchemaShape shape = content.schema().shape();
            for (Object step : path.steps()) {
                shape = shape.at(step);
                shape.schemas().forEach(schema -> nodes.add(schema.node()));
            }
        }
        List<Object> general = path.steps().stream()
                .map(step -> step instanceof String ? step : JsonPath.ANY_INDEX)
                .toList();
        locations.put(side + JsonPath.of(general), nodes);
    }

    private static List<SpecNode> parameterNodes(List<Parameter> parameters, ParameterLocation location, String name) {
        return parameters.stream()
                .filter(parameter ->
                        parameter.location() == location && parameter.name().equalsIgnoreCase(name))
                .map(Parameter::node)
                .toList();
    }
}
