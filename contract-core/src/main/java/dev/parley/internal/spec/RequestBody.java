package dev.parley.internal.spec;

import dev.parley.internal.document.Node;
import java.util.List;

/** What an operation takes as its body. */
public record RequestBody(boolean required, List<Content> contents, Node node) {}
