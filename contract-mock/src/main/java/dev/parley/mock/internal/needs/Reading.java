package dev.parley.mock.internal.needs;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** One call of {@code reads}: the fields that it names, for each response body that has them. */
public final class Reading {
    private final OptionalInt status;
    private final Map<Content, List<Need>> needs = new LinkedHashMap<>();
    private final String subject;
    private volatile boolean isUsed;

    /** Applies to responses with this status, or to all successful responses if the status is empty. */
    private Reading(Endpoint endpoint, OptionalInt status) {
        this.status = status;
        this.subject = "reads(...) does not match the response " + status.orElse(endpoint.usualStatus()) + " of "
                + endpoint.id() + ": ";
        Stream.concat(
                        endpoint.answer(status.orElse(endpoint.usualStatus())).stream(),
                        endpoint.answers().stream()
                                .filter(answer ->
                                        status.isEmpty() && answer.key().startsWith("2")))
                .flatMap(answer -> answer.contents().stream())
                .filter(Reading::hasFields)
                .forEach(content -> needs.put(content, new ArrayList<>()));
        if (needs.isEmpty()) {
            throw new ParleyException(subject + "the spec gives it no body with fields.");
        }
    }

    public static Reading of(Endpoint endpoint, OptionalInt status, String... fields) {
        if (fields.length == 0) {
            throw new ParleyException("reads() names no field. Give some, as in reads(\"name\", \"owner.email\").");
        }
        Reading reading = new Reading(endpoint, status);
        for (String field : fields) {
            reading.add(layout -> List.of(NamedFields.find(field, layout)));
        }
        return reading;
    }

    public static Reading of(Endpoint endpoint, OptionalInt status, Class<?> type, ProjectContext settings) {
        Reading reading = new Reading(endpoint, status);
        reading.add(layout -> ClassFields.find(type, layout, settings));
        return reading;
    }

    /** Whether any response had a body type with the declared fields. */
    public boolean isUsed() {
        return isUsed;
    }

    List<Need> takeFor(Parsed answer) {
        List<Need> found = status.orElse(answer.status()) == answer.status()
                ? needs.getOrDefault(answer.body().content(), List.of())
                : List.of();
        if (!found.isEmpty()) {
            isUsed = true;
        }
        return found;
    }

    /** Throws only if none of the response bodies has the fields. */
    private void add(Function<Layout, List<Need>> search) {
        List<ParleyException> misses = new ArrayList<>();
        needs.forEach((content, found) -> {
            try {
                found.addAll(search.apply(Layout.of(content, content.mediaType())));
            } catch (ParleyException miss) {
                misses.add(miss);
            }
        });
        if (misses.size() == needs.size()) {
            throw new ParleyException(
                    subject + misses.get(0).getMessage(), misses.get(0).getCause());
        }
    }

    private static boolean hasFields(Content content) {
        Shape shape = content.schema().shape();
        return shape.mayBe("object")
                || shape.mayBe("array")
                || (shape.types().isEmpty() && content.mediaType().isJson());
    }
}
