package dev.parley.internal.json;

import dev.parley.ParleyException;

/** Thrown for text that is not well-formed JSON, YAML, XML or multipart. The reason never quotes a value. */
public final class MalformedTextException extends ParleyException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    public MalformedTextException(String reason) {
        super(reason);
        this.line = 1;
        this.reason = reason;
    }

    public MalformedTextException(int line, String reason) {
        super(reason + " at line " + line);
        this.line = line;
        this.reason = reason;
    }

    /** Returns the same error with the file name and line in its message. */
    public ParleyException inFile(String file) {
        return new ParleyException(file + ":" + line + ": " + reason + ". Fix the file there.", this);
    }
}
