package dev.parley.cli.internal.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HTTP message given in flags, or in a file in the format of {@code curl -i}. */
@SuppressWarnings("ArrayRecordComponent")
record HttpMessageArgument(String firstLine, Headers headers, byte[] body) {
    private static final Pattern REQUEST_LINE =
            Pattern.compile("([A-Za-z-]+) +(?:https?://[^/ ]+)?(/\\S*)(?: HTTP/\\S+)?");
    private static final Pattern STATUS_LINE = Pattern.compile("(?:HTTP/\\S+ +)?([1-5]\\d\\d)(?: .*)?");
    private static final Pattern BLANK_LINE = Pattern.compile("\r?\n\r?\n");

    /** The header and body flags override the file's content. {@code @-} means standard input. */
    static HttpMessageArgument read(String given, List<String> headerFlags, @Nullable String bodyFlag, InputStream in) {
        HttpMessageArgument message = given.startsWith("@")
                ? parse(readBytes(given, in), given.substring(1))
                : new HttpMessageArgument(given, Headers.of(), new byte[0]);
        Headers flags = HeaderFlagParser.parse(headerFlags);
        Headers headers = message.headers;
        for (String name : flags.names()) {
            headers = headers.with(name, HeaderFlagParser.joinValues(flags, name));
        }
        if (bodyFlag == null) {
            return new HttpMessageArgument(message.firstLine, headers, message.body);
        }
        if (bodyFlag.matches("[\\w./-]+\\.(json|xml)") && Files.isRegularFile(Path.of(bodyFlag))) {
            throw new ParleyException(
                    "The body would be the text \"" + bodyFlag + "\". For the file, write @" + bodyFlag + ".");
        }
        Headers typed = MediaType.of(headers).isPresent() ? headers : headers.with("Content-Type", "application/json");
        return new HttpMessageArgument(message.firstLine, typed, readBytes(bodyFlag, in));
    }

    Request toRequest() {
        Matcher line = REQUEST_LINE.matcher(firstLine.strip());
        if (!line.matches()) {
            throw new ParleyException(
                    "A request starts with a method and a percent-encoded path, such as 'GET /castles?limit=2'.");
        }
        return Request.of(line.group(1), line.group(2), headers, body);
    }

    Response toResponse() {
        Matcher line = STATUS_LINE.matcher(firstLine.strip());
        if (!line.matches()) {
            throw new ParleyException("A response starts with a status, such as 200 or 'HTTP/1.1 200 OK'.");
        }
        return Response.of(Integer.parseInt(line.group(1)), headers, body);
    }

    private static HttpMessageArgument parse(byte[] bytes, String name) {
        String text = new String(bytes, ISO_8859_1).stripLeading();
        Matcher blank = BLANK_LINE.matcher(text);
        boolean hasBody = blank.find();
        List<String> head = text.substring(0, hasBody ? blank.start() : text.length())
                .lines()
                .toList();
        if (head.isEmpty()) {
            throw new ParleyException(name
                    + " is empty. It should hold an HTTP message: a first line, headers, a blank line and the body.");
        }
        try {
            String body = hasBody ? text.substring(blank.end()) : "";
            return new HttpMessageArgument(
                    head.get(0),
                    HeaderFlagParser.parse(head.subList(1, head.size())),
                    (body.isBlank() ? "" : body).getBytes(ISO_8859_1));
        } catch (ParleyException e) {
            throw new ParleyException(
                    name + " is not an HTTP message. " + e.getMessage() + " A blank line comes before the body.", e);
        }
    }

    private static byte[] readBytes(String flag, InputStream in) {
        if (!flag.startsWith("@")) {
            return flag.getBytes(UTF_8);
        }
        String name = flag.substring(1);
        try {
            return TextFiles.withoutByteOrderMark(
                    name.equals("-")
                            ? InputLimits.readAtMost(InputLimits.FILE_BYTES, in, "standard input")
                            : TextFiles.readBytes(Path.of(name), name),
                    name);
        } catch (IOException | InvalidPathException e) {
            throw new ParleyException("Cannot read " + name + ": " + e.getMessage(), e);
        }
    }
}
