package dev.parley.reference.internal.page;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders the API reference as GitHub-flavoured Markdown. All user text is escaped, so it is never read as markup. */
public final class Markdown {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*\\[\\]#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    private final StringJoiner out = new StringJoiner("\n\n", "", "\n");

    private Markdown() {}

    public static String of(Page page) {
        Markdown markdown = new Markdown();
        markdown.out.add("# " + escaped(page.title() + " " + page.version()).strip());
        markdown.contents(page);
        for (Page.Chapter chapter : page.chapters()) {
            markdown.heading("##", chapter.anchor(), chapter.title());
            chapter.blocks().forEach(markdown::block);
            chapter.entries().forEach(markdown::entry);
        }
        return markdown.out.toString();
    }

    private void contents(Page page) {
        StringJoiner list = new StringJoiner("\n");
        for (Page.Chapter chapter : page.chapters()) {
            list.add("- " + line(Line.link(chapter.title(), chapter.anchor())));
            chapter.entries().stream()
                    .filter(entry -> entry.call().isPresent())
                    .forEach(entry -> list.add("  - " + line(Line.link(entry.title(), entry.anchor()))));
        }
        out.add(list.toString());
    }

    private void heading(String level, String anchor, String title) {
        out.add("<a id=\"" + anchor + "\"></a>").add(level + " " + escaped(title));
    }

    private void entry(Page.Entry entry) {
        heading("###", entry.anchor(), entry.title());
        entry.call()
                .ifPresent(call -> out.add(line(Line.code(call.method() + " " + call.path()))
                        + (call.isDeprecated() ? " (deprecated)" : "")));
        entry.blocks().forEach(this::block);
        for (Page.Example example : entry.call().map(Page.Call::examples).orElse(List.of())) {
            out.add("#### Example").add(escaped(example.origin()));
            block(example.calls().get(0));
            out.add("<details><summary>In Java, JavaScript and Python</summary>");
            example.calls().stream().skip(1).forEach(this::block);
            out.add("</details>")
                    .add("The response is " + example.status() + (example.answer().isPresent() ? ":" : "."));
            example.answer().ifPresent(this::block);
        }
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            out.add("#### " + escaped(heading.text()));
        } else if (block instanceof Block.Paragraph paragraph) {
            out.add(opening(paragraph.line()));
        } else if (block instanceof Block.Bullets bullets) {
            out.add(bullets.items().stream().map(item -> "- " + opening(item)).collect(Collectors.joining("\n")));
        } else if (block instanceof Block.Table table) {
            StringJoiner rows = new StringJoiner("\n")
                    .add(row(table.heads().stream()))
                    .add("|---".repeat(table.heads().size()) + "|");
            table.rows().forEach(cells -> rows.add(row(cells.stream().map(Markdown::line))));
            out.add(rows.toString());
        } else if (block instanceof Block.Code code) {
            int longest = Pattern.compile("`+")
                    .matcher(code.text())
                    .results()
                    .mapToInt(run -> run.group().length())
                    .max()
                    .orElse(0);
            String fence = "`".repeat(Math.max(3, longest + 1));
            out.add(fence + code.language() + "\n" + code.text() + "\n" + fence);
        }
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |"));
    }

    /** At the start of a line, a few more characters must be escaped, or they would start a list or a rule. */
    private static String opening(Line line) {
        return line(line).strip().replaceFirst("^([-+=])", "\\\\$1").replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
    }

    private static String line(Line line) {
        StringBuilder text = new StringBuilder();
        for (Line.Span span : line.spans()) {
            // Two adjacent code spans would merge their backticks.
            boolean touchesCode = !text.isEmpty() && text.charAt(text.length() - 1) == '`';
            text.append(
                    switch (span.look()) {
                        case CODE ->
                            touchesCode || span.text().matches("(?s).*[`|].*")
                                    ? escaped(span.text())
                                    : "`" + span.text() + "`";
                        case STRONG, BAD -> "**" + escaped(span.text()) + "**";
                        case LINK -> "[" + escaped(span.text()) + "](#" + span.anchor() + ")";
                        case NOTE -> "*" + escaped(span.text()) + "*";
                        case PLAIN, GOOD -> escaped(span.text());
                    });
        }
        return text.toString();
    }

    /** Uses entities for some characters, because not every renderer supports a backslash before them. */
    private static String escaped(String text) {
        return MARKUP.matcher(Line.shown(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("|", "&#124;")
                .replace("~", "&#126;")
                .replace("$", "&#36;");
    }
}
