package dev.parley.cli.internal.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.Code;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Source;
import dev.parley.internal.spec.OpenApi;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Diffs a converted spec against its sources in both directions, so that every change of meaning is reported. */
final class Differences {
    private Differences() {}

    /** Returns one breaking or risky change for each location that has any. */
    static List<Change> between(List<OpenApi> sources, ObjectNode document, String name) {
        OpenApi result = new OpenApi(
                Documents.alone(new Source("parley:/converted", name), document).quietCopy());
        Map<List<Object>, Change> byPlace = new LinkedHashMap<>();
        for (OpenApi given : sources) {
            OpenApi source = new OpenApi(given.documents().quietCopy());
            // In the reverse direction, ignore the operations that came from the other sources.
            Stream<Change> back = Diff.between(result, source).changes().stream()
                    .filter(change -> sources.size() == 1
                            || (change.operation().flatMap(source::find).isPresent()
                                    && !change.code().equals(Code.OPERATION_REMOVED.code())));
            Stream.concat(Diff.between(source, result).changes().stream(), back)
                    .filter(change -> change.level() != Change.Level.SAFE
                            && !change.code().equals(Code.VERSION_NOT_BUMPED.code()))
                    .forEach(change -> byPlace.putIfAbsent(List.of(change.operation(), change.where()), change));
        }
        return List.copyOf(byPlace.values());
    }

    /**
     * Shows only the location and the code, because the diff's message assumes a direction, and the change may come
     * from either.
     */
    static String describe(Change change) {
        return (change.operation().map(id -> id + ", ").orElse("") + change.where()) + " [" + change.code() + "]";
    }
}
