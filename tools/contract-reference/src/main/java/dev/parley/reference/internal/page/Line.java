package dev.parley.reference.internal.page;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Inline text that consists of spans with different styles. */
public record Line(List<Span> spans) {
    public static final Line EMPTY = new Line(List.of());

    /** How a span is displayed. The last three are for short labels. */
    public enum Look {
        PLAIN,
        CODE,
        STRONG,
        LINK,
        NOTE,
        GOOD,
        BAD
    }

    /** Only a link has an anchor, which points to the same page. */
    public record Span(Look look, String text, String anchor) {}

    public static Line of(Look look, String text) {
        return text.isEmpty() ? EMPTY : new Line(List.of(new Span(look, shown(text), "")));
    }

    public static Line text(String text) {
        return of(Look.PLAIN, text);
    }

    public static Line code(String text) {
        return of(Look.CODE, text);
    }

    public static Line link(String text, String anchor) {
        return new Line(List.of(new Span(Look.LINK, shown(text), anchor)));
    }

    /** Joins the non-empty texts with a separator. */
    public static Line join(String separator, List<Line> lines) {
        List<Span> spans = new ArrayList<>();
        for (Line line : lines) {
            if (!spans.isEmpty() && !line.isEmpty()) {
                spans.addAll(text(separator).spans);
            }
            spans.addAll(line.spans);
        }
        return new Line(spans);
    }

    /** Returns the text on one line, without control characters. */
    public static String shown(String text) {
        return Text.printable(text.replaceAll("\\s+", " "));
    }

    public Line plus(Line more) {
        return join("", List.of(this, more));
    }

    public Line plus(String more) {
        return plus(text(more));
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }
}
