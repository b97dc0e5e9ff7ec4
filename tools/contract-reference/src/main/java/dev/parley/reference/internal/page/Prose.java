package dev.parley.reference.internal.page;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the Markdown of a description. Only passive formatting is kept: paragraphs, lists, headings, code and bold.
 * HTML stays plain text, and a link or an image is shown as its URL.
 */
public final class Prose {
    private static final Pattern SPAN =
            Pattern.compile("`([^`]++)`|\\*\\*([^*]++)\\*\\*|!?\\[([^\\[\\]]*+)]\\(([^()\\s]++)\\)");
    private static final Pattern BULLET = Pattern.compile("[-*+] +");
    private static final Pattern HEADING = Pattern.compile("#{1,6} +");

    private final List<Block> blocks = new ArrayList<>();
    private final List<StringBuilder> open = new ArrayList<>();
    private boolean isList;

    private Prose() {}

    public static List<Block> blocks(String text) {
        Prose prose = new Prose();
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            prose.read(lines.next().strip(), lines);
        }
        prose.close();
        return prose.blocks;
    }

    /** Parses a description as one line, for a table cell. */
    public static Line line(String text) {
        List<Line> pieces = new ArrayList<>();
        String stripped = text.strip();
        Matcher span = SPAN.matcher(stripped);
        int end = 0;
        for (; span.find(); end = span.end()) {
            pieces.add(Line.text(stripped.substring(end, span.start())));
            pieces.add(
                    span.group(1) != null
                            ? Line.code(span.group(1))
                            : span.group(2) != null
                                    ? Line.of(Line.Look.STRONG, span.group(2).strip())
                                    : Line.text(
                                            span.group(3).equals(span.group(4))
                                                    ? span.group(4)
                                                    : span.group(3) + " (" + span.group(4) + ")"));
        }
        pieces.add(Line.text(stripped.substring(end)));
        return Line.join("", pieces);
    }

    private void read(String line, Iterator<String> rest) {
        Matcher bullet = BULLET.matcher(line);
        Matcher heading = HEADING.matcher(line);
        if (line.isEmpty()) {
            close();
        } else if (line.startsWith("```") && line.indexOf('`', 3) < 0) {
            close();
            blocks.add(fenced(rest));
        } else if (heading.lookingAt()) {
            close();
            blocks.add(new Block.Heading(Line.shown(line.substring(heading.end()))));
        } else if (bullet.lookingAt()) {
            if (!isList) {
                close();
            }
            isList = true;
            open.add(new StringBuilder(line.substring(bullet.end())));
        } else if (open.isEmpty() || line.startsWith("|") || line.matches("(?s)\\d+\\. .*")) {
            close();
            open.add(new StringBuilder(line));
        } else {
            open.get(open.size() - 1).append(' ').append(line);
        }
    }

    private static Block fenced(Iterator<String> rest) {
        StringJoiner code = new StringJoiner("\n");
        while (rest.hasNext()) {
            String line = rest.next();
            if (line.strip().equals("```")) {
                break;
            }
            code.add(line.replace("\t", "    "));
        }
        return new Block.Code("text", Text.printable(code.toString()));
    }

    private void close() {
        List<Line> lines = open.stream().map(text -> line(text.toString())).toList();
        if (!lines.isEmpty()) {
            blocks.add(isList ? new Block.Bullets(lines) : new Block.Paragraph(lines.get(0)));
        }
        open.clear();
        isList = false;
    }
}
