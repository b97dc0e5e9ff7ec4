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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists which consumer calls which operation, and which response fields it is known to read. */
final class ConsumerUsageTable {
    private final List<Endpoint> operations;
    private final Map<String, Map<Endpoint, List<StoredFixture>>> byConsumer = new TreeMap<>();

    ConsumerUsageTable(OpenApiValidator validator, Map<String, List<StoredFixture>> consumers) {
        this.operations = validator.spec().operations();
        consumers.forEach((consumer, fixtures) -> byConsumer.put(consumer, byEndpoint(fixtures.stream(), validator)));
    }

    /** Groups fixtures by their operation. Those that match none are left out. */
    static Map<Endpoint, List<StoredFixture>> byEndpoint(Stream<StoredFixture> fixtures, OpenApiValidator validator) {
        Map<Endpoint, List<StoredFixture>> groups = new HashMap<>();
        fixtures.forEach(fixture -> new FixtureRequestValidator(fixture, validator)
                .findEndpoint()
                .ifPresent(endpoint -> groups.computeIfAbsent(endpoint, none -> new ArrayList<>())
                        .add(fixture)));
        return groups;
    }

    List<String> consumersOf(Endpoint endpoint) {
        return byConsumer.entrySet().stream()
                .filter(consumer -> consumer.getValue().containsKey(endpoint))
                .map(Map.Entry::getKey)
                .toList();
    }

    List<PageBlock> table(Map<Endpoint, ApiReferencePage.Entry> entries) {
        List<List<StyledText>> rows = new ArrayList<>();
        byConsumer.forEach((consumer, used) -> {
            for (Endpoint endpoint : operations) {
                if (used.containsKey(endpoint)) {
                    String anchor = requireNonNull(entries.get(endpoint)).anchor();
                    StyledText link = StyledText.link(endpoint.toString(), anchor);
                    rows.add(List.of(StyledText.text(consumer), link, fieldsRead(used.get(endpoint))));
                }
            }
        });
        return PageBlock.table("", rows, "Consumer", "Operation", "Fields that it relies on");
    }

    private static StyledText fieldsRead(List<StoredFixture> fixtures) {
        Set<String> fields = new TreeSet<>();
        fixtures.forEach(fixture -> fields.addAll(fixture.expects().keySet()));
        return StyledText.codeList(fields.stream());
    }
}
