package dev.parley.http;

/** A request and the response that it got. */
public record Exchange(Request request, Response response) {}
