package dev.parley.internal.json;

import dev.parley.ParleyException;

/** Text that is not the JSON, YAML, XML or multipart that it should be. The reason never quotes a value. */
public final class Malformed extends ParleyException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    public Malformed(String reason) {
        super(reason);
        this.line = 1;
        this.reason = reason;
    }

    public Malformed(int line, String reason) {
        super(reason + " at line " + line);
        this.line = line;
        this.reason = reason;
    }

    /** The same fault, told of a file. */
    public ParleyException in(String file) {
        return new ParleyException(file + ":" + line + ": " + reason + ". Mend the file there.", this);
    }
}
