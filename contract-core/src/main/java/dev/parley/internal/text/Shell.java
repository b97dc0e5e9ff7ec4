package dev.parley.internal.text;

/** Spells commands for a person to paste into a POSIX shell. */
public final class Shell {
    private Shell() {}

    /** The text as one word. */
    public static String word(String text) {
        return text.matches("[\\w/.:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** A command that prints these bytes, which a word could not hold. */
    public static String printf(byte[] bytes) {
        StringBuilder format = new StringBuilder();
        for (byte b : bytes) {
            boolean isPlain = b >= ' ' && b <= '~' && b != '%' && b != '\\' && (b != '-' || !format.isEmpty());
            format.append(
                    isPlain
                            ? Character.toString(b)
                            : b == '\r' ? "\\r" : b == '\n' ? "\\n" : "\\%03o".formatted(b & 0xff));
        }
        return "printf " + word(format.toString());
    }

    /** Such as {@code --version '1 rc'}. A value that looks like a flag is joined to its own. */
    public static String flag(String name, String value) {
        return "--" + name + (value.startsWith("-") ? "=" : " ") + word(value);
    }
}
