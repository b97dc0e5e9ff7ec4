package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Lazy;

/** One parsed file of a spec. */
public final class SpecDocument {
    private final SpecDocuments documents;
    private final String uri;
    private final String name;
    private final SpecNode root;
    private final Lazy<SchemaIdIndex> idIndex;

    SpecDocument(SpecDocuments documents, String uri, String name, JsonNode tree) {
        this.documents = documents;
        this.uri = uri;
        this.name = name;
        this.root = new SpecNode(this, null, "", tree);
        this.idIndex = new Lazy<>(() -> new SchemaIdIndex(root));
    }

    /** All files of the spec, including this one. */
    public SpecDocuments documents() {
        return documents;
    }

    public String uri() {
        return uri;
    }

    /** The file's name in messages. */
    public String name() {
        return name;
    }

    public SpecNode root() {
        return root;
    }

    SchemaIdIndex idIndex() {
        return idIndex.get();
    }
}
