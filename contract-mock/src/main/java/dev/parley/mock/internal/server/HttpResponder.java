package dev.parley.mock.internal.server;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.validation.RuleViolation;

/** Responds to the requests that arrive at a {@link MockServerPort}. It is called on many threads, and never throws. */
public interface HttpResponder {

    ResponseDelivery respond(Request request);

    /** Rejects a request that could not be read completely. {@code head} is the part that is known. */
    Response rejectUnreadable(Request head, int status, RuleViolation violation);
}
