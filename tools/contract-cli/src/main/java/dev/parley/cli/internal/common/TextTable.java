package dev.parley.cli.internal.common;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
public final class TextTable {
    private static final int COLUMN_GAP = 2;

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... headings) {
        addRow(headings);
    }

    /** Escapes line breaks, so that user input cannot look like another row. */
    public void addRow(String... cells) {
        rows.add(Stream.of(cells).map(Text::oneLine).toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> row.get(i)
                                + " ".repeat(widths[i] + COLUMN_GAP - row.get(i).length()))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** Returns the first lines, indented, and one that counts the rest. */
    public static List<String> firstLines(int max, List<String> lines) {
        List<String> shown = new ArrayList<>(
                lines.stream().limit(max).map(line -> "  " + line).toList());
        if (lines.size() > max) {
            shown.add(Text.andMore("  ", lines.size() - max) + ", which --json lists");
        }
        return shown;
    }
}
