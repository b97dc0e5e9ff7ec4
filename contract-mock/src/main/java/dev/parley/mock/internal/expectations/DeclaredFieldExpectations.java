package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.project.ProjectContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Adds the fields that a test declares with {@code reads} to a response and to its fixture's expectations. */
public record DeclaredFieldExpectations(GenerationMode mode, boolean mayAddFields, ProjectContext project) {

    public RecordedInteraction applyTo(RecordedInteraction interaction, List<ReadsDeclaration> declarations) {
        return ParsedResponse.of(interaction)
                .map(parsed -> applyTo(parsed, declarations))
                .orElse(interaction);
    }

    private RecordedInteraction applyTo(ParsedResponse parsed, List<ReadsDeclaration> declarations) {
        // If a field is declared twice, the stricter declaration comes last and wins.
        List<DeclaredField> declaredFields = declarations.stream()
                .flatMap(declaration -> declaration.useFor(parsed).stream())
                .sorted(Comparator.comparing(declaredField -> !declaredField.isOptional()))
                .toList();
        JsonNode body = mayAddFields && !mode.isMinimal()
                ? withMissingFieldsAdded(parsed, declaredFields)
                : parsed.body().value();
        List<ResponseExpectations.ReadField> readFields = new ArrayList<>();
        for (DeclaredField declaredField : declaredFields) {
            readFields.add(new ResponseExpectations.ReadField(
                    declaredField.path(),
                    parsed.bodySchema().types(declaredField.path()),
                    extent(declaredField, body, parsed)));
        }
        RecordedInteraction expecting =
                parsed.interaction().expecting(ResponseExpectations.fromReadFields("reads", readFields));
        return body.equals(parsed.body().value())
                ? expecting
                : expecting.withStubbedResponse(parsed.responseWith(body));
    }

    private JsonNode withMissingFieldsAdded(ParsedResponse parsed, List<DeclaredField> declaredFields) {
        JsonNode body = parsed.body().value();
        MissingFieldFiller filler = new MissingFieldFiller(parsed, SchemaValueGenerator.of(mode));
        for (DeclaredField declaredField : declaredFields) {
            if (!declaredField.isOptional()
                    && FieldPresence.of(body, declaredField.path()).isMissing()) {
                body = filler.addField(declaredField.path(), body);
            }
        }
        return body;
    }

    private ResponseExpectations.Presence extent(DeclaredField declaredField, JsonNode body, ParsedResponse parsed) {
        if (declaredField.isOptional()) {
            return ResponseExpectations.Presence.OPTIONAL;
        }
        if (mode.isMinimal()) {
            return ResponseExpectations.Presence.EVERY;
        }
        FieldPresence presence = FieldPresence.of(body, declaredField.path());
        boolean isEmptyByStub =
                presence.hasEmptyAncestor() && parsed.interaction().isStubbed();
        if (!presence.isFound() && !isEmptyByStub) {
            project.warn(
                    "a test reads " + ResponseLocations.formatPath(declaredField.path()) + " of " + parsed.operation()
                            + ", but the mock's response cannot contain that field. It is checked only if the provider sends it; stub the field to require it.");
        }
        return presence.presence();
    }
}
