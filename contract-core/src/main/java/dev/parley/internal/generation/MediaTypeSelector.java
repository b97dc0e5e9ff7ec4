package dev.parley.internal.generation;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.AcceptHeader;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Selects one of the media types that a body may have. */
public final class MediaTypeSelector {
    public static final AcceptHeader ACCEPT_ANY = new AcceptHeader(List.of());

    private MediaTypeSelector() {}

    /** Accepts only the media type that a user requested. Throws if the response does not declare it. */
    public static AcceptHeader acceptOnly(Endpoint endpoint, int status, String mediaType) {
        MediaType type = MediaType.parse(mediaType);
        endpoint.declaredResponse(status)
                .ifPresent(declaredResponse -> requireContent(
                        declaredResponse.contents(), type, "The response " + status + " of " + endpoint.id()));
        return new AcceptHeader(List.of(type));
    }

    /** Returns the content for a media type that a user requested, or throws if there is none. */
    static DeclaredContent requireContent(List<DeclaredContent> contents, MediaType type, String errorPrefix) {
        return DeclaredContent.bestMatch(contents, type)
                .or(() ->
                        new AcceptHeader(List.of(type)).rank(contents).stream().findFirst())
                .orElseThrow(() -> new ParleyException(errorPrefix + " has no media type " + type + ". It has "
                        + (contents.isEmpty()
                                ? "no body"
                                : contents.stream()
                                        .map(content -> content.mediaType().toString())
                                        .collect(Collectors.joining(", ")))
                        + "."));
    }

    /** Returns the result for the first content that can be generated. If none can, throws the first error. */
    static <T> T firstSatisfiable(List<DeclaredContent> contents, Function<DeclaredContent, T> generator) {
        UnsatisfiableSchemaException failure = null;
        for (DeclaredContent content : contents) {
            try {
                return generator.apply(content);
            } catch (UnsatisfiableSchemaException e) {
                failure = failure == null ? e : failure;
            }
        }
        throw requireNonNull(failure);
    }
}
