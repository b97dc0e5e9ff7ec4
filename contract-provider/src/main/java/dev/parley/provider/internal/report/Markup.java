package dev.parley.provider.internal.report;

import java.util.HexFormat;

/** Builds HTML or XML. Only a template is markup: each value that goes into one is text, also in an attribute. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Adds the template, with a value in place of each {@code {}}. */
    Markup add(String template, Object... values) {
        int start = 0;
        for (Object value : values) {
            int hole = template.indexOf("{}", start);
            out.append(template, start, hole);
            String.valueOf(value).codePoints().forEach(this::escape);
            start = hole + 2;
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
            default -> out.append(isUnfit(c) ? "\\u" + HexFormat.of().toHexDigits((char) c) : Character.toString(c));
        }
    }

    /** What XML 1.0 cannot hold, and the marks that would turn the text after them around. */
    private static boolean isUnfit(int c) {
        return (Character.isISOControl(c) && c != '\n')
                || Character.getType(c) == Character.SURROGATE
                || c == 0xfffe
                || c == 0xffff
                || (c >= 0x202a && c <= 0x202e)
                || (c >= 0x2066 && c <= 0x2069);
    }
}
