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

/** Selects one of the media types that a body may have. */
public final class MediaTypeSelector {
    public static final AcceptHeader ACCEPT_ANY = new AcceptHeader(List.of());

    private MediaTypeSelector() {}

    /** Accepts only the media type that a user requested. Throws if the response does not declare it. */
    public static AcceptHeader acceptOnly(Endpoint endpoint, int status, String mediaType) {
        MediaType type = MediaType.parse(mediaType);
        String subject = "The response " + status + " of " + endpoint.id();
        endpoint.declaredResponse(status).ifPresent(response -> requireContent(response.contents(), type, subject));
        return new AcceptHeader(List.of(type));
    }

    /** Returns the content for a media type that a user requested, or throws if there is none. */
    static DeclaredContent requireContent(List<DeclaredContent> contents, MediaType type, String subject) {
        List<DeclaredContent> matching = DeclaredContent.bestMatch(contents, type)
                .map(List::of)
                .orElseGet(() -> new AcceptHeader(List.of(type)).rank(contents));
        if (matching.isEmpty()) {
            String declared = contents.isEmpty() ? "no body" : String.join(", ", DeclaredContent.mediaTypes(contents));
            throw new ParleyException(subject + " has no media type " + type + ". It has " + declared + ".");
        }
        return matching.get(0);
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
