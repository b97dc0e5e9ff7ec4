package dev.parley.internal.schema;

/** Whether a value is in a request or a response, which decides what {@code readOnly} and {@code writeOnly} mean. */
public enum MessageDirection {
    REQUEST("readOnly"),
    RESPONSE("writeOnly");

    private final String hidingKeyword;

    MessageDirection(String hidingKeyword) {
        this.hidingKeyword = hidingKeyword;
    }

    /** The keyword that marks a property as not sent in this direction. */
    public String hidingKeyword() {
        return hidingKeyword;
    }
}
