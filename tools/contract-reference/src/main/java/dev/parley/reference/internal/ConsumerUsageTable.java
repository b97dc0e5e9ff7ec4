package dev.parley.reference.internal;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.FixtureRequestValidator;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.reference.internal.page.ApiReferencePage;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Lists which consumer calls which operation, and which response fields it is known to read. */
final class ConsumerUsageTable {
    private final Map<Endpoint, Map<String, Set<String>>> fieldsRead = new LinkedHashMap<>();

    ConsumerUsageTable(OpenApiValidator validator, Map<String, List<StoredFixture>> consumers) {
        validator.spec().operations().forEach(endpoint -> fieldsRead.put(endpoint, new TreeMap<>()));
        consumers.forEach((consumer, fixtures) -> fixtures.forEach(fixture -> endpointOf(fixture, validator)
                .ifPresent(endpoint -> fieldsByConsumer(endpoint)
                        .computeIfAbsent(consumer, none -> new TreeSet<>())
                        .addAll(fixture.expects().keySet()))));
    }

    static Optional<Endpoint> endpointOf(StoredFixture fixture, OpenApiValidator validator) {
        return new FixtureRequestValidator(fixture, validator).findEndpoint();
    }

    List<String> consumersOf(Endpoint endpoint) {
        return List.copyOf(fieldsByConsumer(endpoint).keySet());
    }

    List<PageBlock> table(Map<Endpoint, ApiReferencePage.Entry> entries) {
        Map<String, List<List<StyledText>>> byConsumer = new TreeMap<>();
        fieldsRead.forEach((endpoint, consumers) -> consumers.forEach((consumer, read) -> byConsumer
                .computeIfAbsent(consumer, none -> new ArrayList<>())
                .add(List.of(
                        StyledText.text(consumer),
                        StyledText.link(
                                endpoint.toString(),
                                requireNonNull(entries.get(endpoint)).anchor()),
                        StyledText.codeList(read.stream())))));
        return PageBlock.table(
                "",
                List.of("Consumer", "Operation", "Fields that it relies on"),
                byConsumer.values().stream().flatMap(List::stream).toList());
    }

    private Map<String, Set<String>> fieldsByConsumer(Endpoint endpoint) {
        return requireNonNull(fieldsRead.get(endpoint));
    }
}
