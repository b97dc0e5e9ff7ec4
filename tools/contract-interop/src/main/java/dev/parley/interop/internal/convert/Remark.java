package dev.parley.interop.internal.convert;

import dev.parley.internal.document.Node;

/**
 * Reports something that was renamed or could not be converted.
 *
 * @param location such as {@code openapi.yaml:12}, or only a file name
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
