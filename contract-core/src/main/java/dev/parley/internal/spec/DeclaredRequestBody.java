package dev.parley.internal.spec;

import dev.parley.internal.document.SpecNode;
import java.util.List;

/** The request body that an operation declares. */
public record DeclaredRequestBody(boolean required, List<DeclaredContent> contents, SpecNode node) {}
