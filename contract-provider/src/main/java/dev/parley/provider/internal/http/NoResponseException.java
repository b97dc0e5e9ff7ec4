package dev.parley.provider.internal.http;

/** The provider received the request but sent no complete response. The message says what happened instead. */
public final class NoResponseException extends Exception {
    private static final long serialVersionUID = 1L;

    NoResponseException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
