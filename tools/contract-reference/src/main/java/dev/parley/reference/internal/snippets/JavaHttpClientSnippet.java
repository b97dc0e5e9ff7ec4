package dev.parley.reference.internal.snippets;

import java.util.StringJoiner;

/** Formats a request as Java code that uses the JDK's HTTP client and runs in jshell. */
final class JavaHttpClientSnippet {
    private static final String INDENT = "\n    ";

    private JavaHttpClientSnippet() {}

    static String of(CodeSnippetRequest request) {
        StringJoiner builder = new StringJoiner(INDENT).add("HttpRequest request = HttpRequest.newBuilder()");
        builder.add(".uri(URI.create(" + literal(request.url()) + "))");
        request.headers()
                .forEach((name, value) -> builder.add(".header(" + literal(name) + ", " + literal(value) + ")"));
        if (request.hasBody() || !request.method().equals("GET")) {
            builder.add(".method(" + literal(request.method()) + ", HttpRequest.BodyPublishers." + body(request) + ")");
        }
        return "import java.net.URI;\nimport java.net.http.*;\n\n" + builder.add(".build();")
                + "\nHttpResponse<String> response = HttpClient.newHttpClient()" + INDENT
                + ".send(request, HttpResponse.BodyHandlers.ofString());\nSystem.out.println(response.body());";
    }

    private static String body(CodeSnippetRequest request) {
        if (!request.hasBody()) {
            return "noBody()";
        }
        if (request.text().isEmpty()) {
            return "ofByteArray(java.util.Base64.getDecoder().decode(\"" + request.base64() + "\"))";
        }
        String text = request.text().get();
        return "ofString(" + (request.isMultiline() && fitsTextBlock(text) ? textBlock(text) : literal(text)) + ")";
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
