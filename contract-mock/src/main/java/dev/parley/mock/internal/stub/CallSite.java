package dev.parley.mock.internal.stub;

import java.util.Objects;

/** Finds the user's line that called the mock. */
final class CallSite {
    private CallSite() {}

    /** Such as {@code CastleClientTest.java:21}. */
    static String find() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().startsWith("dev.parley.mock.internal."))
                        .findFirst())
                .map(frame -> Objects.toString(frame.getFileName(), frame.getClassName()) + ":" + frame.getLineNumber())
                .orElse("an unknown line");
    }
}
