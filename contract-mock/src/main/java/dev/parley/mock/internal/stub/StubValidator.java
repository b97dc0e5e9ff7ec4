package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Response;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.mock.internal.body.UnknownFieldFinder;
import dev.parley.mock.internal.response.ResponseComposer;
import dev.parley.mock.internal.response.ResponseOverride;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Validates a stub against the spec when it is defined, so that the stack trace shows the test's line. */
record StubValidator(Endpoint endpoint, ResponseComposer composer, boolean validates, ProjectContext project) {

    /** Validates a new response. Returns the fields that it gives, as a client would read them, or a missing node. */
    JsonNode validateBody(ResponseOverride override) {
        ResponseComposer.ValidatedResponse preview = composer.preview(endpoint, override);
        Response response = preview.response();
        List<DeclaredContent> contents = endpoint.responseContents(override.status());
        List<RuleViolation> violations = new ArrayList<>();
        MediaType.of(response.headers())
                .flatMap(type -> DeclaredContent.bestMatch(contents, type))
                .ifPresent(content -> violations.addAll(UnknownFieldFinder.find(override.body(), content.schema())));
        Set<String> typos = violations.stream().map(RuleViolation::place).collect(Collectors.toSet());
        preview.violations().stream()
                .filter(violation -> !typos.contains(violation.place()))
                .forEach(violations::add);
        requireValid(violations, override);
        boolean isCompleteBody =
                override.example().isPresent() || override.body().isTextual();
        return isCompleteBody && preview.isValid()
                ? BodyCodec.read(contents, response.headers(), response.body())
                        .map(DecodedBody::value)
                        .orElse(MissingNode.getInstance())
                : override.body();
    }

    void validateHeaders(ResponseOverride override) {
        requireValid(composer.preview(endpoint, override).violations(), override);
    }

    /** A stub may send an undeclared header, but a name close to a declared one is probably a typo. */
    void warnIfHeaderMisspelled(String name, ResponseOverride override) {
        List<String> declared = endpoint.declaredResponse(override.status()).stream()
                .flatMap(response -> response.headers().stream())
                .map(Parameter::name)
                .toList();
        NameSuggestions.nearest(name, declared)
                .filter(nearest -> !nearest.equalsIgnoreCase(name) && NameSuggestions.distance(name, nearest) <= 2)
                .ifPresent(nearest -> project.warn(override.origin() + " sends the header " + name
                        + ", which the provider must then send too, but the spec declares " + nearest
                        + ". Check its spelling."));
    }

    private void requireValid(List<RuleViolation> violations, ResponseOverride override) {
        if (validates && RuleViolation.hasErrors(violations)) {
            throw new ParleyException("The response " + override.status() + " of " + override.origin()
                    + " breaks the spec of " + endpoint.id() + "\n" + ViolationTable.format(violations, "  ")
                    + "\nFix the stub. To send an invalid response on purpose, turn validateResponses off.");
        }
    }
}
