package dev.parley.reference.internal.calls;

/** Formats a request as Java code that uses the JDK's HTTP client and runs in jshell. */
final class JavaCall {
    private static final String INDENT = "\n    ";

    private JavaCall() {}

    static String of(Sent sent) {
        StringBuilder code = new StringBuilder("import java.net.URI;\nimport java.net.http.*;\n\n");
        code.append("HttpRequest request = HttpRequest.newBuilder()")
                .append(INDENT)
                .append(".uri(URI.create(")
                .append(literal(sent.url()))
                .append("))");
        sent.headers()
                .forEach((name, value) -> code.append(INDENT)
                        .append(".header(")
                        .append(literal(name))
                        .append(", ")
                        .append(literal(value))
                        .append(')'));
        if (sent.hasBody() || !sent.method().equals("GET")) {
            code.append(INDENT)
                    .append(".method(")
                    .append(literal(sent.method()))
                    .append(", HttpRequest.BodyPublishers.")
                    .append(body(sent))
                    .append(')');
        }
        return code + INDENT + ".build();\nHttpResponse<String> response = HttpClient.newHttpClient()" + INDENT
                + ".send(request, HttpResponse.BodyHandlers.ofString());\nSystem.out.println(response.body());";
    }

    private static String body(Sent sent) {
        if (!sent.hasBody()) {
            return "noBody()";
        }
        return sent.text()
                .map(text ->
                        "ofString(" + (sent.isBlock() && fitsTextBlock(text) ? textBlock(text) : literal(text)) + ")")
                .orElseGet(() -> "ofByteArray(java.util.Base64.getDecoder().decode(\"" + sent.base64() + "\"))");
    }

    /** A text block strips trailing spaces and the indentation that all lines share. */
    private static boolean fitsTextBlock(String text) {
        return text.equals(text.strip())
                && text.lines().allMatch(line -> line.equals(line.stripTrailing()))
                && !text.endsWith("\"");
    }

    private static String textBlock(String text) {
        return ("\"\"\"\n" + text.replace("\\", "\\\\").replace("\"\"\"", "\"\"\\\"") + "\"\"\"")
                .replace("\n", "\n        ");
    }

    /** The compiler processes Unicode escapes before it parses a string, so control characters use octal escapes. */
    private static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.chars()
                .forEach(c -> out.append(
                        switch (c) {
                            case '"', '\\' -> "\\" + (char) c;
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            default -> Character.isISOControl(c) ? "\\%03o".formatted(c) : String.valueOf((char) c);
                        }));
        return out.append('"').toString();
    }
}
