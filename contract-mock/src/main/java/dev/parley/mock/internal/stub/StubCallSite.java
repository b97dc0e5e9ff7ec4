package dev.parley.mock.internal.stub;

import java.util.Objects;

/** Finds the line of user code that called the mock. */
final class StubCallSite {
    private StubCallSite() {}

    /** Returns a location such as {@code CastleClientTest.java:21}. */
    static String find() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> !frame.getClassName().startsWith("dev.parley.mock.internal."))
                        .findFirst())
                .map(frame -> Objects.toString(frame.getFileName(), frame.getClassName()) + ":" + frame.getLineNumber())
                .orElse("an unknown line");
    }
}
