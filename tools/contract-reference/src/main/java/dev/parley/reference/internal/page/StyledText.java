package dev.parley.reference.internal.page;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Inline text that consists of spans with different styles. */
public record StyledText(List<Span> spans) {
    public static final StyledText EMPTY = new StyledText(List.of());

    /** How a span is displayed. The last three are for short labels. */
    public enum Style {
        PLAIN,
        CODE,
        STRONG,
        LINK,
        NOTE,
        GOOD,
        BAD
    }

    /** Only a link has an anchor, which points to the same page. */
    public record Span(Style style, String text, String anchor) {}

    public static StyledText of(Style style, String text) {
        return text.isEmpty() ? EMPTY : new StyledText(List.of(new Span(style, singleLine(text), "")));
    }

    public static StyledText text(String text) {
        return of(Style.PLAIN, text);
    }

    public static StyledText code(String text) {
        return of(Style.CODE, text);
    }

    public static StyledText link(String text, String anchor) {
        return new StyledText(List.of(new Span(Style.LINK, singleLine(text), anchor)));
    }

    /** Joins the non-empty texts with a separator. */
    public static StyledText join(String separator, List<StyledText> lines) {
        List<Span> spans = new ArrayList<>();
        for (StyledText line : lines) {
            if (!spans.isEmpty() && !line.isEmpty()) {
                spans.addAll(text(separator).spans);
            }
            spans.addAll(line.spans);
        }
        return new StyledText(spans);
    }

    /** Returns the texts as code, with commas between them. */
    public static StyledText codeList(Stream<String> texts) {
        return join(", ", texts.map(StyledText::code).toList());
    }

    /** Returns a sentence that starts with plain text, with its period. */
    public static StyledText sentence(String start, StyledText end) {
        return text(start).plus(end).plus(".");
    }

    /** Returns the text on one line, without control characters. */
    public static String singleLine(String text) {
        return Text.printable(text.replaceAll("\\s+", " "));
    }

    public StyledText plus(StyledText more) {
        return join("", List.of(this, more));
    }

    public StyledText plus(String more) {
        return plus(text(more));
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }
}
