package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.MediaType;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.answer.Composer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Validates a stub against the spec when it is defined, so that the stack trace shows the test's line. */
record StubCheck(Endpoint endpoint, Composer composer, boolean validates) {

    /**
     * Validates a new response. Returns the fields that it specifies, as a client would read them, or a missing node.
     */
    JsonNode fieldsOf(Chosen chosen) {
        Composer.Composed preview = composer.preview(endpoint, chosen);
        Response response = preview.response();
        List<Content> contents = Composer.contents(endpoint, chosen.status());
        List<Fault> faults = new ArrayList<>();
        MediaType.of(response.headers())
                .flatMap(type -> Content.covering(contents, type))
                .ifPresent(content -> faults.addAll(UnknownFields.in(chosen.body(), content.schema())));
        Set<String> typos = faults.stream().map(Fault::place).collect(Collectors.toSet());
        preview.faults().stream()
                .filter(fault -> !typos.contains(fault.place()))
                .forEach(faults::add);
        require(faults, chosen);
        boolean isWhole = chosen.example().isPresent() || chosen.body().isTextual();
        return isWhole && preview.isValid()
                ? Bodies.read(contents, response.headers(), response.body())
                        .map(Body::value)
                        .orElse(MissingNode.getInstance())
                : chosen.body();
    }

    void headers(Chosen chosen) {
        require(composer.preview(endpoint, chosen).faults(), chosen);
    }

    /** A stub may send an undeclared header, but a name close to a declared one is probably a typo. */
    void headerName(String name, Chosen chosen) {
        List<String> declared = endpoint.answer(chosen.status()).stream()
                .flatMap(answer -> answer.headers().stream())
                .map(Parameter::name)
                .toList();
        Nearest.to(name, declared)
                .filter(nearest -> !nearest.equalsIgnoreCase(name) && Nearest.distance(name, nearest) <= 2)
                .ifPresent(nearest -> Warnings.once(chosen.origin() + " sends the header " + name
                        + ", which the provider must then send too, but the spec declares " + nearest
                        + ". Check its spelling."));
    }

    private void require(List<Fault> faults, Chosen chosen) {
        if (validates && Fault.anyFails(faults)) {
            throw new ParleyException("The response " + chosen.status() + " of " + chosen.origin()
                    + " breaks the spec of " + endpoint.id() + "\n" + FaultTable.of(faults, "  ")
                    + "\nFix the stub. To send an invalid response on purpose, turn validateResponses off.");
        }
    }
}
