package dev.parley.provider.internal.guard;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import java.util.List;
import java.util.Set;

/** A request or response, as far as a guard saw it. What it did not see is never held against the message. */
public record Seen<T>(T message, Set<Gap> gaps) {
    /** A part that is on the wire, but not in the message. */
    public enum Gap {
        BODY,
        /** The container writes the body and its type, after the guard has returned. */
        ERROR_PAGE,
        /** The client adds them below the guard. */
        CREDENTIALS
    }

    /** Stands in for a body that was not seen, so that its media type is checked all the same. */
    static final byte[] SOME_BODY = {' '};

    public static <T> Seen<T> whole(T message) {
        return new Seen<>(message, Set.of());
    }

    boolean lacksBody() {
        return gaps.contains(Gap.BODY) || gaps.contains(Gap.ERROR_PAGE);
    }

    /** Those of the message's faults that do not come from a gap. */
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
