package dev.parley.reference.internal.page;

import dev.parley.reference.internal.page.ApiReferencePage.Chapter;
import dev.parley.reference.internal.page.ApiReferencePage.Example;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders the API reference as GitHub-flavoured Markdown. All user text is escaped, so it is never read as markup. */
public final class ReferenceMarkdownRenderer {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*\\[\\]#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    private final StringJoiner out = new StringJoiner("\n\n", "", "\n");

    private ReferenceMarkdownRenderer() {}

    public static String render(ApiReferencePage page) {
        ReferenceMarkdownRenderer renderer = new ReferenceMarkdownRenderer();
        renderer.out.add("# " + escaped(page.title() + " " + page.version()).strip());
        renderer.tableOfContents(page);
        for (Chapter chapter : page.chapters()) {
            renderer.heading("##", chapter.anchor(), chapter.title());
            chapter.blocks().forEach(renderer::block);
            chapter.entries().forEach(renderer::entry);
        }
        return renderer.out.toString();
    }

    private void tableOfContents(ApiReferencePage page) {
        StringJoiner list = new StringJoiner("\n");
        for (Chapter chapter : page.chapters()) {
            list.add("- " + line(StyledText.link(chapter.title(), chapter.anchor())));
            chapter.entries().stream()
                    .filter(entry -> entry.operation().isPresent())
                    .forEach(entry -> list.add("  - " + line(StyledText.link(entry.title(), entry.anchor()))));
        }
        out.add(list.toString());
    }

    private void heading(String level, String anchor, String title) {
        out.add("<a id=\"" + anchor + "\"></a>").add(level + " " + escaped(title));
    }

    private void entry(ApiReferencePage.Entry entry) {
        heading("###", entry.anchor(), entry.title());
        ApiReferencePage.Operation operation = entry.operation().orElse(null);
        if (operation != null) {
            String route = line(StyledText.code(operation.method() + " " + operation.path()));
            out.add(operation.isDeprecated() ? route + " (deprecated)" : route);
        }
        entry.blocks().forEach(this::block);
        for (Example example : operation == null ? List.<Example>of() : operation.examples()) {
            out.add("#### Example").add(escaped(example.origin()));
            block(example.snippets().get(0));
            out.add("<details><summary>In Java, JavaScript and Python</summary>");
            example.snippets().stream().skip(1).forEach(this::block);
            out.add("</details>");
            out.add("The response is " + example.status()
                    + (example.responseBody().isPresent() ? ":" : "."));
            example.responseBody().ifPresent(this::block);
        }
    }

    private void block(PageBlock block) {
        if (block instanceof PageBlock.Heading heading) {
            out.add("#### " + escaped(heading.text()));
        } else if (block instanceof PageBlock.Paragraph paragraph) {
            out.add(atLineStart(paragraph.line()));
        } else if (block instanceof PageBlock.Bullets bullets) {
            out.add(bullets.items().stream()
                    .map(item -> "- " + atLineStart(item))
                    .collect(Collectors.joining("\n")));
        } else if (block instanceof PageBlock.Table table) {
            StringJoiner rows = new StringJoiner("\n").add(row(table.headers().stream()));
            rows.add("|---".repeat(table.headers().size()) + "|");
            table.rows().forEach(cells -> rows.add(row(cells.stream().map(ReferenceMarkdownRenderer::line))));
            out.add(rows.toString());
        } else if (block instanceof PageBlock.Code code) {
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
    private static String atLineStart(StyledText line) {
        return line(line).strip().replaceFirst("^([-+=])", "\\\\$1").replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
    }

    private static String line(StyledText line) {
        StringBuilder text = new StringBuilder();
        for (StyledText.Span span : line.spans()) {
            // Two adjacent code spans would merge their backticks.
            boolean touchesCode = !text.isEmpty() && text.charAt(text.length() - 1) == '`';
            String escaped = escaped(span.text());
            text.append(
                    switch (span.style()) {
                        case CODE ->
                            touchesCode || span.text().matches("(?s).*[`|].*") ? escaped : "`" + span.text() + "`";
                        case STRONG, BAD -> "**" + escaped + "**";
                        case LINK -> "[" + escaped + "](#" + span.anchor() + ")";
                        case NOTE -> "*" + escaped + "*";
                        case PLAIN, GOOD -> escaped;
                    });
        }
        return text.toString();
    }

    /** Uses entities for some characters, because not every renderer supports a backslash before them. */
    private static String escaped(String text) {
        return MARKUP.matcher(StyledText.singleLine(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("|", "&#124;")
                .replace("~", "&#126;")
                .replace("$", "&#36;");
    }
}
