package dev.parley.mock.internal.server;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.validation.Fault;

/** Responds to the requests that arrive at a {@link Port}. It is called on many threads, and never throws. */
public interface Responder {

    Delivery deliver(Request request);

    /** Rejects a request that could not be read completely. {@code head} is the part that is known. */
    Response refuse(Request head, int status, Fault fault);
}
