package dev.parley.internal.text;

/** Formats commands that a user can paste into a POSIX shell. */
public final class ShellQuoting {
    private ShellQuoting() {}

    /** Quotes the text, if necessary, so that it is one argument. */
    public static String quote(String text) {
        return text.matches("[\\w/.:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Returns a command that prints these bytes, for data that cannot be written as a quoted argument. */
    public static String printf(byte[] bytes) {
        StringBuilder format = new StringBuilder();
        for (byte b : bytes) {
            boolean isPlain = b >= ' ' && b <= '~' && b != '%' && b != '\\' && (b != '-' || !format.isEmpty());
            String escape = b == '\r' ? "\\r" : b == '\n' ? "\\n" : "\\%03o".formatted(b & 0xff);
            format.append(isPlain ? Character.toString(b) : escape);
        }
        return "printf " + quote(format.toString());
    }

    /** Formats a flag, such as {@code --version '1 rc'}. A value that starts with a dash is joined with {@code =}. */
    public static String flag(String name, String value) {
        return "--" + name + (value.startsWith("-") ? "=" : " ") + quote(value);
    }
}
