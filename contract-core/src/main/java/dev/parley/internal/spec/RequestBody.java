package dev.parley.internal.spec;

import dev.parley.internal.document.Node;
import java.util.List;

/** The request body that an operation declares. */
public record RequestBody(boolean required, List<Content> contents, Node node) {}
