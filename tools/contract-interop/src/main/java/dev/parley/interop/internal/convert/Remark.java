package dev.parley.interop.internal.convert;

import dev.parley.internal.document.Node;

/**
 * Something that was renamed, or could not be carried over.
 *
 * @param place such as {@code openapi.yaml:12}, or a file's name alone
 */
public record Remark(String place, String message) {
    static Remark at(Node node, String message) {
        return new Remark(node.location(), message);
    }

    @Override
    public String toString() {
        return place + ": " + message;
    }
}
