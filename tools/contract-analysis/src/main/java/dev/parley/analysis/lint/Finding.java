package dev.parley.analysis.lint;

import org.jspecify.annotations.Nullable;

/** One thing to mend, at one line. */
public final class Finding {
    private final String code;
    private final Level level;
    private final String file;
    private final int line;
    private final String message;

    Finding(String code, Level level, String file, int line, String message) {
        this.code = code;
        this.level = level;
        this.file = file;
        this.line = line;
        this.message = message;
    }

    /** The rule's stable name, such as {@code broken-reference}. */
    public String code() {
        return code;
    }

    public Level level() {
        return level;
    }

    /** The file that holds the fault, named the way the spec's own location was given. */
    public String file() {
        return file;
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** What is wrong, and how to mend it. The wording may change between releases. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Such as {@code openapi.yaml:12: error: The reference ... [broken-reference]}. */
    @Override
    public String toString() {
        return file + ":" + line + ": " + level + ": " + message + " [" + code + "]";
    }
}
