package dev.parley.mock.internal.expectations;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.ProbedResponseFields.RequiredField;
import dev.parley.internal.fixture.http.expects.ResponseExpectations.Presence;
import dev.parley.internal.fixture.http.expects.ResponseExpectations.ReadField;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds the fields that the probe measured for a test to the expectations of its fixtures. */
public record ProbedFieldExpectations(ProbedResponseFields probed, String test, ProjectContext project) {

    public List<RecordedInteraction> applyTo(List<RecordedInteraction> interactions) {
        List<Optional<ParsedResponse>> parsed =
                interactions.stream().map(ParsedResponse::of).toList();
        List<ParsedResponse> all = parsed.stream().flatMap(Optional::stream).toList();
        return IntStream.range(0, parsed.size())
                .mapToObj(i ->
                        parsed.get(i).map(response -> applyTo(response, all)).orElse(interactions.get(i)))
                .toList();
    }

    private RecordedInteraction applyTo(ParsedResponse response, List<ParsedResponse> all) {
        List<ReadField> read = probed.fields().stream()
                .filter(field -> appliesTo(response, field))
                .map(field -> toExpectation(field, response, all))
                .toList();
        return response.expecting("probe", read);
    }

    private ReadField toExpectation(RequiredField field, ParsedResponse response, List<ParsedResponse> all) {
        JsonPath path = ResponseLocations.path(field.path());
        FieldPresence presence = FieldPresence.of(response.value(), path);
        Set<String> types = presence.types();
        if (types.isEmpty() || types.equals(Set.of("null"))) {
            types = response.schema().types(path);
        }
        if (field.mayBeNull() && !types.isEmpty()) {
            types.add("null");
        }
        if (all.stream()
                .noneMatch(any -> appliesTo(any, field)
                        && FieldPresence.of(any.value(), path).isFound())) {
            project.warn("the probe found that " + test + " needs " + field.path() + " of " + field.operation()
                    + ", which its responses no longer have. It is still expected. To measure again, run the test with -D"
                    + Setting.PROBE + "=true.");
            return new ReadField(path, types, presence.hasEmptyAncestor() ? Presence.OPTIONAL : Presence.EVERY);
        }
        return new ReadField(path, types, presence.presence());
    }

    private static boolean appliesTo(ParsedResponse response, RequiredField field) {
        return response.status() == field.status() && response.operation().equals(field.operation());
    }
}
