package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.http.expects.ResponseExpectations.Presence;
import dev.parley.internal.fixture.http.expects.ResponseExpectations.ReadField;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.project.ProjectContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Adds the fields that a test declares with {@code reads} to a response and to its fixture's expectations. */
public record ReadFieldExpectations(GenerationMode mode, boolean mayAddFields, ProjectContext project) {

    public RecordedInteraction applyTo(RecordedInteraction interaction, List<ReadsDeclaration> declarations) {
        return ParsedResponse.of(interaction)
                .map(parsed -> applyTo(parsed, declarations))
                .orElse(interaction);
    }

    private RecordedInteraction applyTo(ParsedResponse parsed, List<ReadsDeclaration> declarations) {
        // If a field is declared twice, the stricter declaration comes last and wins.
        List<ConsumerReadField> fields = declarations.stream()
                .flatMap(declaration -> declaration.useFor(parsed).stream())
                .sorted(Comparator.comparing(field -> !field.isOptional()))
                .toList();
        JsonNode body = mayAddFields && !mode.isMinimal() ? withMissingFields(parsed, fields) : parsed.value();
        List<ReadField> read = new ArrayList<>();
        for (ConsumerReadField field : fields) {
            read.add(new ReadField(field.path(), parsed.schema().types(field.path()), presence(field, body, parsed)));
        }
        RecordedInteraction expecting = parsed.expecting("reads", read);
        return body.equals(parsed.value()) ? expecting : expecting.withStubbedResponse(parsed.responseWith(body));
    }

    private JsonNode withMissingFields(ParsedResponse parsed, List<ConsumerReadField> fields) {
        JsonNode body = parsed.value();
        MissingFieldFiller filler = new MissingFieldFiller(parsed, SchemaValueGenerator.of(mode));
        for (ConsumerReadField field : fields) {
            if (!field.isOptional() && FieldPresence.of(body, field.path()).isMissing()) {
                body = filler.addField(field.path(), body);
            }
        }
        return body;
    }

    private Presence presence(ConsumerReadField field, JsonNode body, ParsedResponse parsed) {
        if (field.isOptional()) {
            return Presence.OPTIONAL;
        }
        if (mode.isMinimal()) {
            return Presence.EVERY;
        }
        FieldPresence presence = FieldPresence.of(body, field.path());
        boolean isEmptyByStub =
                presence.hasEmptyAncestor() && parsed.interaction().isStubbed();
        if (!presence.isFound() && !isEmptyByStub) {
            project.warn("a test reads " + field.path() + " of " + parsed.operation()
                    + ", but the mock's response cannot contain that field."
                    + " It is checked only if the provider sends it; stub the field to require it.");
        }
        return presence.presence();
    }
}
