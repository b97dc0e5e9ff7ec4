package dev.parley.internal.generation;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.MediaType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Selects one of the media types that a body may have. */
public final class Offers {
    public static final Accept ANY = new Accept(List.of());

    private Offers() {}

    /** Accepts only the media type that a user requested. Throws if the response does not declare it. */
    public static Accept only(Endpoint endpoint, int status, String mediaType) {
        MediaType type = MediaType.parse(mediaType);
        endpoint.answer(status)
                .ifPresent(
                        answer -> covering(answer.contents(), type, "The response " + status + " of " + endpoint.id()));
        return new Accept(List.of(type));
    }

    /** Returns the content for a media type that a user requested, or throws if there is none. */
    static Content covering(List<Content> contents, MediaType type, String owner) {
        return Content.covering(contents, type)
                .or(() -> new Accept(List.of(type)).rank(contents).stream().findFirst())
                .orElseThrow(() -> new ParleyException(owner + " has no media type " + type + ". It has "
                        + (contents.isEmpty()
                                ? "no body"
                                : contents.stream()
                                        .map(content -> content.mediaType().toString())
                                        .collect(Collectors.joining(", ")))
                        + "."));
    }

    /**
     * Returns the result for the first content that can be generated. If none can, throws the error of the first one.
     */
    static <T> T firstThatWorks(List<Content> contents, Function<Content, T> maker) {
        Unsatisfiable failure = null;
        for (Content content : contents) {
            try {
                return maker.apply(content);
            } catch (Unsatisfiable e) {
                failure = failure == null ? e : failure;
            }
        }
        throw requireNonNull(failure);
    }
}
