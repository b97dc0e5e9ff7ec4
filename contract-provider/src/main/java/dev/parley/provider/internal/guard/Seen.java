package dev.parley.provider.internal.guard;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import java.util.List;
import java.util.Set;

/** A request or response as a guard captured it. A part that the guard could not capture never causes a violation. */
public record Seen<T>(T message, Set<Gap> gaps) {
    /** A part that was sent but not captured. */
    public enum Gap {
        BODY,
        /** The container writes the body and its content type after the guard has returned. */
        ERROR_PAGE,
        /** The HTTP client adds the credentials after the guard has seen the request. */
        CREDENTIALS
    }

    /** Replaces a body that was not captured, so that its media type is still validated. */
    static final byte[] SOME_BODY = {' '};

    public static <T> Seen<T> whole(T message) {
        return new Seen<>(message, Set.of());
    }

    boolean lacksBody() {
        return gaps.contains(Gap.BODY) || gaps.contains(Gap.ERROR_PAGE);
    }

    /** Returns the violations that are not caused by a missing part. */
    List<Fault> certain(List<Fault> faults) {
        return gaps.isEmpty() || faults.isEmpty()
                ? faults
                : faults.stream()
                        .filter(fault -> gaps.stream().noneMatch(gap -> explains(gap, fault)))
                        .toList();
    }

    private static boolean explains(Gap gap, Fault fault) {
        return switch (gap) {
            case BODY -> fault.place().equals("body") || fault.place().startsWith(JsonPath.ROOT);
            case ERROR_PAGE -> !fault.code().equals(Codes.STATUS);
            case CREDENTIALS -> fault.code().equals(Codes.CREDENTIALS);
        };
    }
}
