package dev.parley.tasks.internal.diff;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Diffs a converted spec against its sources in both directions, so that every change of meaning is reported. */
public final class ConversionDiffTask {
    public record Request(List<OpenApiSpec> sources, ObjectNode converted, String name) {}

    private ConversionDiffTask() {}

    /** Returns one breaking or risky change for each location that has any. */
    public static List<Change> run(Request request, ProjectContext project) {
        List<OpenApiSpec> sources = request.sources();
        LocalDate today = project.today();
        SpecFileLocation location = new SpecFileLocation("parley:/converted", request.name());
        OpenApiSpec result = new OpenApiSpec(
                SpecDocuments.selfContained(location, request.converted()).quietCopy());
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
}
