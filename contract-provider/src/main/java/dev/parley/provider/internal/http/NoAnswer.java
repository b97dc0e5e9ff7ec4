package dev.parley.provider.internal.http;

/** The provider took the request, and gave no whole answer. The message says what came instead. */
public final class NoAnswer extends Exception {
    private static final long serialVersionUID = 1L;

    NoAnswer(String whatCame, Throwable cause) {
        super(whatCame, cause);
    }
}
