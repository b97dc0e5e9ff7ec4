package dev.parley.registry.internal.operations;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The server's log. Each entry is one line, whatever users put into it.
 *
 * @param showsRequests false to keep only faults and notices
 */
public record Log(Consumer<String> lines, boolean showsRequests) {
    private static final Pattern KEY = Pattern.compile("parley_[0-9a-f]{16,}");
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final int FRAMES = 12;

    /** Users' text, such that it cannot pass for another part of the line. */
    public static String quoted(String text) {
        return Json.compact(TextNode.valueOf(Text.shorten(text, 300)));
    }

    public void add(String entry) {
        String safe = UNSEEN.matcher(KEY.matcher(entry).replaceAll("parley_..."))
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
        lines.accept(Instant.ofEpochMilli(System.currentTimeMillis()) + " " + safe);
    }

    /** Only the first line of the root cause is shown: the others repeat a statement's values, which may be secret. */
    public void fault(Throwable failure) {
        Throwable root = rootOf(failure);
        add("fault " + root.getClass().getName() + " "
                + quoted(Text.before(Objects.toString(root.getMessage(), ""), '\n'))
                + Stream.of(root.getStackTrace())
                        .limit(FRAMES)
                        .map(frame -> " at " + frame)
                        .collect(Collectors.joining()));
    }

    public static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootOf(cause);
    }
}
