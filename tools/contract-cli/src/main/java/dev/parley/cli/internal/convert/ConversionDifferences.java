package dev.parley.cli.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.spec.OpenApiSpec;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Diffs a converted spec against its sources in both directions, so that every change of meaning is reported. */
final class ConversionDifferences {
    private ConversionDifferences() {}

    /** Returns one breaking or risky change for each location that has any. */
    static List<Change> between(List<OpenApiSpec> sources, ObjectNode document, String name, LocalDate today) {
        OpenApiSpec result =
                new OpenApiSpec(SpecDocuments.selfContained(new SpecFileLocation("parley:/converted", name), document)
                        .quietCopy());
        Map<List<Object>, Change> byLocation = new LinkedHashMap<>();
        for (OpenApiSpec given : sources) {
            OpenApiSpec source = new OpenApiSpec(given.documents().quietCopy());
            // In the reverse direction, ignore the operations that came from the other sources.
            Stream<Change> reverseChanges = Diff.between(result, source, today).changes().stream()
                    .filter(change -> sources.size() == 1
                            || (change.operation().flatMap(source::find).isPresent()
                                    && !change.code().equals(SpecChangeCode.OPERATION_REMOVED.code())));
            Stream.concat(Diff.between(source, result, today).changes().stream(), reverseChanges)
                    .filter(change -> change.level() != Change.Level.SAFE
                            && !change.code().equals(SpecChangeCode.VERSION_NOT_BUMPED.code()))
                    .forEach(change -> byLocation.putIfAbsent(List.of(change.operation(), change.where()), change));
        }
        return List.copyOf(byLocation.values());
    }

    /** Omits the message, because it assumes a direction, and the change may come from either. */
    static String describe(Change change) {
        return (change.operation().map(id -> id + ", ").orElse("") + change.where()) + " [" + change.code() + "]";
    }
}
