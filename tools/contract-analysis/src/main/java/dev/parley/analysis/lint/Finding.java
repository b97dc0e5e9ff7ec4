package dev.parley.analysis.lint;

import org.jspecify.annotations.Nullable;

/** One lint problem at one line of a spec. */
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

    /** The rule's stable code, such as {@code broken-reference}. */
    public String code() {
        return code;
    }

    public Level level() {
        return level;
    }

    /** The file that contains the problem. It is named in the same form as the location that was given for the spec. */
    public String file() {
        return file;
    }

    /** The line number, starting at 1. */
    public int line() {
        return line;
    }

    /** What is wrong, and how to fix it. The wording may change between releases. */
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

    /** For example, {@code openapi.yaml:12: error: The reference ... [broken-reference]}. */
    @Override
    public String toString() {
        return file + ":" + line + ": " + level + ": " + message + " [" + code + "]";
    }
}
