package dev.parley.reference.internal.page;

import java.util.List;
import java.util.stream.IntStream;

/** A block-level element of a page: a heading, paragraph, list, table or code block. */
public sealed interface Block {
    /** A small heading inside a chapter or an entry. */
    record Heading(String text) implements Block {}

    record Paragraph(Line line) implements Block {}

    record Bullets(List<Line> items) implements Block {}

    record Table(List<String> heads, List<List<Line>> rows) implements Block {}

    /** {@code language} is always a constant from Parley, never user input. */
    record Code(String language, String text) implements Block {}

    /** Returns a table under a heading, or nothing if it has no rows. Empty columns are omitted. */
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
