package dev.parley.internal.schema;

/** Which way a value travels, which decides what {@code readOnly} and {@code writeOnly} mean for it. */
public enum Direction {
    REQUEST("readOnly"),
    RESPONSE("writeOnly");

    private final String hidingKeyword;

    Direction(String hidingKeyword) {
        this.hidingKeyword = hidingKeyword;
    }

    /** The keyword that marks a property as not sent this way. */
    public String hidingKeyword() {
        return hidingKeyword;
    }
}
