package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Lazy;

/** One parsed file of a spec. */
public final class Document {
    private final Documents all;
    private final String uri;
    private final String name;
    private final Node root;
    private final Lazy<Identifiers> identifiers;

    Document(Documents all, String uri, String name, JsonNode tree) {
        this.all = all;
        this.uri = uri;
        this.name = name;
        this.root = new Node(this, null, "", tree);
        this.identifiers = new Lazy<>(() -> new Identifiers(root));
    }

    /** All files of the spec, including this one. */
    public Documents all() {
        return all;
    }

    public String uri() {
        return uri;
    }

    /** The file's name in messages. */
    public String name() {
        return name;
    }

    public Node root() {
        return root;
    }

    Identifiers identifiers() {
        return identifiers.get();
    }
}
