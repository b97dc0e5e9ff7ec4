package dev.parley.mock.internal.expectations;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds the fields that the probe measured for a test to the expectations of its fixtures. */
public final class ProbedFieldExpectations {
    private final ProbedResponseFields probeRecord;
    private final String test;
    private final ProjectContext project;
    private final List<ParsedResponse> responses = new ArrayList<>();

    private ProbedFieldExpectations(ProbedResponseFields probeRecord, String test, ProjectContext project) {
        this.probeRecord = probeRecord;
        this.test = test;
        this.project = project;
    }

    public static List<RecordedInteraction> addTo(
            List<RecordedInteraction> interactions,
            ProbedResponseFields probeRecord,
            String test,
            ProjectContext project) {
        ProbedFieldExpectations expectations = new ProbedFieldExpectations(probeRecord, test, project);
        List<Optional<ParsedResponse>> parsed =
                interactions.stream().map(ParsedResponse::of).toList();
        parsed.forEach(response -> response.ifPresent(expectations.responses::add));
        return IntStream.range(0, parsed.size())
                .mapToObj(i -> parsed.get(i).map(expectations::withExpectations).orElse(interactions.get(i)))
                .toList();
    }

    private RecordedInteraction withExpectations(ParsedResponse response) {
        List<ResponseExpectations.ReadField> readFields = probeRecord.fields().stream()
                .filter(field -> appliesTo(response, field))
                .map(field -> toExpectation(field, response))
                .toList();
        return response.interaction().expecting(ResponseExpectations.fromReadFields("probe", readFields));
    }

    private ResponseExpectations.ReadField toExpectation(
            ProbedResponseFields.RequiredField field, ParsedResponse response) {
        List<Object> path = ResponseLocations.pathSegments(field.path());
        FieldPresence presence = FieldPresence.of(response.body().value(), path);
        Set<String> types = presence.types();
        if (types.isEmpty() || types.equals(Set.of("null"))) {
            types = response.bodySchema().types(path);
        }
        if (field.mayBeNull() && !types.isEmpty()) {
            types.add("null");
        }
        if (responses.stream()
                .noneMatch(any -> appliesTo(any, field)
                        && FieldPresence.of(any.body().value(), path).isFound())) {
            project.warn("the probe found that " + test + " needs " + field.path() + " of " + field.operation()
                    + ", which its responses no longer have. It is still expected. To measure again, run the test with -D"
                    + Setting.PROBE + "=true.");
            return new ResponseExpectations.ReadField(
                    path,
                    types,
                    presence.hasEmptyAncestor()
                            ? ResponseExpectations.Presence.OPTIONAL
                            : ResponseExpectations.Presence.EVERY);
        }
        return new ResponseExpectations.ReadField(path, types, presence.presence());
    }

    private static boolean appliesTo(ParsedResponse response, ProbedResponseFields.RequiredField field) {
        return response.status() == field.status() && response.operation().equals(field.operation());
    }
}
