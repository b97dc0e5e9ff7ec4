package dev.parley.internal.text;

/** Spells commands for a person to paste into a POSIX shell. */
public final class Shell {
    private Shell() {}

    /** The text as one word. */
    public static String word(String text) {
        return text.matches("[\\w/.:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Such as {@code --version '1 rc'}. A value that looks like a flag is joined to its own. */
    public static String flag(String name, String value) {
        return "--" + name + (value.startsWith("-") ? "=" : " ") + word(value);
    }
}
