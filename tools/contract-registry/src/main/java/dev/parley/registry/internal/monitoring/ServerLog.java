package dev.parley.registry.internal.monitoring;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The server's log. Each entry is one line, even with user input. Errors and notices are always logged. */
public record ServerLog(Consumer<String> lines, boolean logsRequests) {
    private static final Pattern ACCESS_KEY = Pattern.compile("parley_[0-9a-f]{16,}");
    private static final Pattern INVISIBLE_CHARACTER = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final int MAX_STACK_FRAMES = 12;

    /** Quotes user input, so that it cannot be mistaken for another part of the line. */
    public static String quoted(String text) {
        return Json.compact(TextNode.valueOf(Text.shorten(text, 300)));
    }

    public void info(String entry) {
        Matcher invisible =
                INVISIBLE_CHARACTER.matcher(ACCESS_KEY.matcher(entry).replaceAll("parley_..."));
        String safe = invisible.replaceAll(
                found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
        lines.accept(Instant.ofEpochMilli(System.currentTimeMillis()) + " " + safe);
    }

    /** Logs only the first line of the root cause. Later lines repeat a statement's values, which may be secret. */
    public void error(Throwable failure) {
        Throwable root = rootCause(failure);
        String message = quoted(Text.before(Objects.toString(root.getMessage(), ""), '\n'));
        Stream<String> frames =
                Stream.of(root.getStackTrace()).limit(MAX_STACK_FRAMES).map(frame -> " at " + frame);
        info("fault " + root.getClass().getName() + " " + message + frames.collect(Collectors.joining()));
    }

    public static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}
