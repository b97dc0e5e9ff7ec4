package dev.parley.reference.internal.page;

import java.util.List;
import java.util.stream.IntStream;

/** What stands on lines of its own. */
public sealed interface Block {
    /** A small heading inside a chapter or an entry. */
    record Heading(String text) implements Block {}

    record Paragraph(Line line) implements Block {}

    record Bullets(List<Line> items) implements Block {}

    record Table(List<String> heads, List<List<Line>> rows) implements Block {}

    /** Its language is one of Parley's own words, and never the user's. */
    record Code(String language, String text) implements Block {}

    /** A table under a heading; nothing if it has no rows. A column without any content is left out. */
    static List<Block> table(String heading, List<String> heads, List<List<Line>> rows) {
        List<Integer> kept = IntStream.range(0, heads.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        Table table = new Table(
                kept.stream().map(heads::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
        return kept.isEmpty() ? List.of() : heading.isEmpty() ? List.of(table) : List.of(new Heading(heading), table);
    }
}
