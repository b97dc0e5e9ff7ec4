package dev.parley.reference.internal;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.fixture.Admission;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Lists which consumer calls which operation, and which response fields it is known to read. */
final class Users {
    private final Map<Endpoint, Map<String, Set<String>>> fields = new LinkedHashMap<>();

    Users(Checker checker, Map<String, List<StoredFixture>> consumers) {
        checker.spec().operations().forEach(endpoint -> fields.put(endpoint, new TreeMap<>()));
        consumers.forEach((consumer, fixtures) -> fixtures.forEach(fixture -> endpointOf(fixture, checker)
                .ifPresent(endpoint -> of(endpoint)
                        .computeIfAbsent(consumer, none -> new TreeSet<>())
                        .addAll(fixture.expects().keySet()))));
    }

    static Optional<Endpoint> endpointOf(StoredFixture fixture, Checker checker) {
        return new Admission(fixture, checker).endpoint();
    }

    List<String> consumersOf(Endpoint endpoint) {
        return List.copyOf(of(endpoint).keySet());
    }

    List<Block> table(Map<Endpoint, Page.Entry> entries) {
        Map<String, List<List<Line>>> byConsumer = new TreeMap<>();
        fields.forEach((endpoint, consumers) -> consumers.forEach((consumer, read) -> byConsumer
                .computeIfAbsent(consumer, none -> new ArrayList<>())
                .add(List.of(
                        Line.text(consumer),
                        Line.link(
                                endpoint.toString(),
                                requireNonNull(entries.get(endpoint)).anchor()),
                        Line.join(", ", read.stream().map(Line::code).toList())))));
        return Block.table(
                "",
                List.of("Consumer", "Operation", "Fields that it relies on"),
                byConsumer.values().stream().flatMap(List::stream).toList());
    }

    private Map<String, Set<String>> of(Endpoint endpoint) {
        return requireNonNull(fields.get(endpoint));
    }
}
