package dev.parley.provider.internal.report;

/** Builds HTML or XML from templates. Every inserted value is escaped, so it is safe in text and in attributes. */
final class EscapingMarkupBuilder {
    private final StringBuilder out = new StringBuilder();

    /** Appends the template, replacing each {@code {}} with the next value. */
    EscapingMarkupBuilder add(String template, Object... values) {
        int start = 0;
        for (Object value : values) {
            int placeholder = template.indexOf("{}", start);
            out.append(template, start, placeholder);
            String.valueOf(value).codePoints().forEach(this::escape);
            start = placeholder + 2;
        }
        out.append(template, start, template.length());
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void escape(int c) {
        switch (c) {
            case '&' -> out.append("&amp;");
            case '<' -> out.append("&lt;");
            case '>' -> out.append("&gt;");
            case '"' -> out.append("&quot;");
            case '\'' -> out.append("&#39;");
            default -> out.append(needsUnicodeEscape(c) ? "\\u%04x".formatted(c) : Character.toString(c));
        }
    }

    /** Characters that XML 1.0 forbids, and the bidirectional controls that would reverse the text after them. */
    private static boolean needsUnicodeEscape(int c) {
        return (Character.isISOControl(c) && c != '\n')
                || Character.getType(c) == Character.SURROGATE
                || c == 0xfffe
                || c == 0xffff
                || (c >= 0x202a && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069);
    }
}
