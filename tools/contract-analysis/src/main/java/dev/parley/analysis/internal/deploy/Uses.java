package dev.parley.analysis.internal.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.RequestBody;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists which consumers use which operations, parameters and fields of a provider. */
public final class Uses {
    /**
     * One operation, parameter or field that consumers use.
     *
     * @param location such as {@code query limit} or {@code response $.name}; an empty string for the operation itself
     * @param sunset its {@code x-sunset} date, or an empty string
     */
    public record Row(String operation, String place, Set<String> consumers, boolean isDeprecated, String sunset) {}

    private final StoredFixture fixture;
    private final Optional<Endpoint> endpoint;

    /** Each location that the fixture uses, with the spec nodes that could mark it deprecated. */
    private final Map<String, List<Node>> places = new HashMap<>();

    private Uses(StoredFixture fixture, Optional<OpenApi> spec) {
        this.fixture = fixture;
        this.endpoint = spec.flatMap(known -> known.find(fixture.operation()));
    }

    /** Sorted by operation and location. Without a spec, nothing is marked deprecated. */
    public static List<Row> of(Map<String, List<StoredFixture>> fixturesByConsumer, Optional<OpenApi> spec) {
        Map<List<String>, Row> rows = new HashMap<>();
        fixturesByConsumer.forEach((consumer, fixtures) -> fixtures.forEach(fixture -> new Uses(fixture, spec)
                .find()
                .forEach((place, owners) -> rows.computeIfAbsent(
                                List.of(fixture.operation(), place), none -> row(fixture.operation(), place, owners))
                        .consumers()
                        .add(consumer))));
        return rows.values().stream()
                .sorted(Comparator.comparing(Row::operation).thenComparing(Row::place))
                .toList();
    }

    private static Row row(String operation, String place, List<Node> owners) {
        List<Node> deprecated =
                owners.stream().filter(owner -> owner.flag("deprecated")).toList();
        String sunset = deprecated.stream()
                .map(owner -> owner.text("x-sunset"))
                .filter(date -> !date.isEmpty())
                .sorted()
                .findFirst()
                .orElse("");
        return new Row(operation, place, new TreeSet<>(), !deprecated.isEmpty(), sunset);
    }

    private Map<String, List<Node>> find() {
        places.put("", endpoint.map(Endpoint::node).stream().toList());
        JsonNode request = fixture.document().path("request");
        List<Parameter> parameters = endpoint.map(Endpoint::parameters).orElse(List.of());
        request.path("query")
                .fieldNames()
                .forEachRemaining(name -> places.put("query " + name, named(parameters, Place.QUERY, name)));
        request.path("headers").fieldNames().forEachRemaining(name -> {
            if (!name.equalsIgnoreCase("Accept") && !name.equalsIgnoreCase("Content-Type")) {
                places.put("header " + name.toLowerCase(Locale.ROOT), named(parameters, Place.HEADER, name));
            }
        });
        List<Content> sent = endpoint.flatMap(Endpoint::requestBody)
                .map(RequestBody::contents)
                .orElse(List.of());
        addSent(request.path("body"), List.of(), sent);
        request.path("parts")
                .forEach(part -> addField("request ", List.of(part.path("name").asText()), sent));
        Optional<Answer> answer = endpoint.flatMap(known -> known.answer(fixture.responseStatus()));
        for (String place : fixture.expects().keySet()) {
            if (Places.isHeader(place)) {
                places.put(
                        "response " + place,
                        named(answer.map(Answer::headers).orElse(List.of()), Place.HEADER, Places.header(place)));
            } else {
                addField(
                        "response ",
                        Places.steps(place),
                        answer.map(Answer::contents).orElse(List.of()));
            }
        }
        return places;
    }

    private void addSent(JsonNode value, List<Object> steps, List<Content> contents) {
        value.properties().forEach(member -> addSent(member.getValue(), with(steps, member.getKey()), contents));
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            addSent(value.get(i), with(steps, i), contents);
        }
        if (value.isEmpty() && !steps.isEmpty()) {
            addField("request ", steps, contents);
        }
    }

    /** A field is deprecated if it or any field that contains it is deprecated. */
    private void addField(String side, List<Object> steps, List<Content> contents) {
        List<Node> owners = new ArrayList<>();
        for (Content content : contents) {
            Shape shape = content.schema().shape();
            for (Object step : steps) {
                shape = shape.at(step);
                shape.schemas().forEach(schema -> owners.add(schema.node()));
            }
        }
        String path = JsonPath.ROOT;
        for (Object step : steps) {
            path = step instanceof String name ? JsonPath.member(path, name) : path + "[*]";
        }
        places.put(side + path, owners);
    }

    private static List<Node> named(List<Parameter> parameters, Place place, String name) {
        return parameters.stream()
                .filter(parameter ->
                        parameter.place() == place && parameter.name().equalsIgnoreCase(name))
                .map(Parameter::node)
                .toList();
    }

    private static List<Object> with(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
}
