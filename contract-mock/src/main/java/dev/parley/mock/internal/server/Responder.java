package dev.parley.mock.internal.server;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.validation.Fault;

/** What stands behind a {@link Port}. It is called on many threads, and never throws. */
public interface Responder {

    Delivery deliver(Request request);

    /** Answers a message that could not be read whole. {@code head} is as much of it as is known. */
    Response refuse(Request head, int status, Fault fault);
}
