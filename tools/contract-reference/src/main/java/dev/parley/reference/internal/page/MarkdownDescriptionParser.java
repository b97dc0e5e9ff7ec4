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
public final class MarkdownDescriptionParser {
    private static final Pattern SPAN =
            Pattern.compile("`([^`]++)`|\\*\\*([^*]++)\\*\\*|!?\\[([^\\[\\]]*+)]\\(([^()\\s]++)\\)");
    private static final Pattern BULLET = Pattern.compile("[-*+] +");
    private static final Pattern HEADING = Pattern.compile("#{1,6} +");

    private final List<PageBlock> blocks = new ArrayList<>();
    private final List<StringBuilder> pendingText = new ArrayList<>();
    private boolean isList;

    private MarkdownDescriptionParser() {}

    public static List<PageBlock> blocks(String text) {
        MarkdownDescriptionParser parser = new MarkdownDescriptionParser();
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            parser.parseLine(lines.next().strip(), lines);
        }
        parser.flush();
        return parser.blocks;
    }

    /** Parses a description as one line, for a table cell. */
    public static StyledText parseInline(String text) {
        List<StyledText> pieces = new ArrayList<>();
        String stripped = text.strip();
        Matcher span = SPAN.matcher(stripped);
        int end = 0;
        for (; span.find(); end = span.end()) {
            pieces.add(StyledText.text(stripped.substring(end, span.start())));
            pieces.add(styled(span));
        }
        pieces.add(StyledText.text(stripped.substring(end)));
        return StyledText.join("", pieces);
    }

    private static StyledText styled(Matcher span) {
        if (span.group(1) != null) {
            return StyledText.code(span.group(1));
        }
        if (span.group(2) != null) {
            return StyledText.of(StyledText.Style.STRONG, span.group(2).strip());
        }
        String url = span.group(4);
        return StyledText.text(span.group(3).equals(url) ? url : span.group(3) + " (" + url + ")");
    }

    private void parseLine(String line, Iterator<String> rest) {
        Matcher bullet = BULLET.matcher(line);
        Matcher heading = HEADING.matcher(line);
        if (line.isEmpty()) {
            flush();
        } else if (line.startsWith("```") && line.indexOf('`', 3) < 0) {
            flush();
            blocks.add(parseCodeBlock(rest));
        } else if (heading.lookingAt()) {
            flush();
            blocks.add(new PageBlock.Heading(StyledText.singleLine(line.substring(heading.end()))));
        } else if (bullet.lookingAt()) {
            if (!isList) {
                flush();
            }
            isList = true;
            pendingText.add(new StringBuilder(line.substring(bullet.end())));
        } else if (pendingText.isEmpty() || line.startsWith("|") || line.matches("(?s)\\d+\\. .*")) {
            flush();
            pendingText.add(new StringBuilder(line));
        } else {
            pendingText.get(pendingText.size() - 1).append(' ').append(line);
        }
    }

    private static PageBlock parseCodeBlock(Iterator<String> rest) {
        StringJoiner code = new StringJoiner("\n");
        while (rest.hasNext()) {
            String line = rest.next();
            if (line.strip().equals("```")) {
                break;
            }
            code.add(line.replace("\t", "    "));
        }
        return new PageBlock.Code("text", Text.printable(code.toString()));
    }

    private void flush() {
        List<StyledText> lines =
                pendingText.stream().map(text -> parseInline(text.toString())).toList();
        if (!lines.isEmpty()) {
            blocks.add(isList ? new PageBlock.Bullets(lines) : new PageBlock.Paragraph(lines.get(0)));
        }
        pendingText.clear();
        isList = false;
    }
}
