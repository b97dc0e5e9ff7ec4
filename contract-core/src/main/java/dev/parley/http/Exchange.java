package dev.parley.http;

/** A request and its response. */
public record Exchange(Request request, Response response) {}
