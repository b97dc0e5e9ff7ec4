package dev.parley.reference.internal.page;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A block-level element of a page: a heading, paragraph, list, table or code block. */
public sealed interface PageBlock {
    /** A small heading inside a chapter or an entry. */
    record Heading(String text) implements PageBlock {}

    record Paragraph(StyledText line) implements PageBlock {}

    record Bullets(List<StyledText> items) implements PageBlock {}

    record Table(List<String> headers, List<List<StyledText>> rows) implements PageBlock {}

    /** {@code language} is always a constant from Parley, never user input. */
    record Code(String language, String text) implements PageBlock {}

    /** Returns a paragraph that starts with a warning label. */
    static PageBlock problem(String label, @Nullable String message) {
        return new Paragraph(StyledText.of(StyledText.Style.BAD, label).plus(" " + message));
    }

    /** Returns a table under a heading, or nothing if it has no rows. Empty columns are omitted. */
    static List<PageBlock> table(String heading, List<List<StyledText>> rows, String... headers) {
        List<Integer> kept = IntStream.range(0, headers.length)
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        Table table = new Table(
                kept.stream().map(column -> headers[column]).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
        return kept.isEmpty() ? List.of() : heading.isEmpty() ? List.of(table) : List.of(new Heading(heading), table);
    }
}
