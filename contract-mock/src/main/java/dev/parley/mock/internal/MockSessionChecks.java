package dev.parley.mock.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The checks at the end of a test. Each reports the problems of all the test's sessions together. */
public final class MockSessionChecks {
    private MockSessionChecks() {}

    /** Fails for rejected requests, or else for setup that had no effect. */
    public static void failOnProblems(List<MockSession> sessions) {
        failOnRejections(sessions);
        failIfAny(collect(sessions, MockSession::unusedSetup));
    }

    public static void failOnRejections(List<MockSession> sessions) {
        failIfAny(collect(sessions, MockSession::takeRejections));
    }

    /** A rejected request is usually the cause of the test's exception, so it is reported first. */
    public static Throwable withRejections(List<MockSession> sessions, Throwable thrown) {
        List<String> reasons = collect(sessions, MockSession::takeRejections);
        return reasons.isEmpty() ? thrown : new AssertionError(String.join("\n", reasons), thrown);
    }

    static void failIfAny(List<String> reasons) {
        if (!reasons.isEmpty()) {
            throw new AssertionError(String.join("\n", reasons));
        }
    }

    private static List<String> collect(List<MockSession> sessions, Function<MockSession, List<String>> check) {
        List<String> reasons = new ArrayList<>();
        for (MockSession session : sessions) {
            reasons.addAll(check.apply(session));
        }
        return reasons;
    }
}
