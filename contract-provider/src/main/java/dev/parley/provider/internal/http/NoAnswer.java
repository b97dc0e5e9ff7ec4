package dev.parley.provider.internal.http;

/** The provider received the request but sent no complete response. The message says what happened instead. */
public final class NoAnswer extends Exception {
    private static final long serialVersionUID = 1L;

    NoAnswer(String whatCame, Throwable cause) {
        super(whatCame, cause);
    }
}
