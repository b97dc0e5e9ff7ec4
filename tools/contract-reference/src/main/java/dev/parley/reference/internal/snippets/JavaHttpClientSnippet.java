package dev.parley.reference.internal.snippets;

/** Formats a request as Java code that uses the JDK's HTTP client and runs in jshell. */
final class JavaHttpClientSnippet {
    private static final String INDENT = "\n    ";

    private JavaHttpClientSnippet() {}

    static String of(CodeSnippetRequest snippetRequest) {
        StringBuilder code = new StringBuilder("import java.net.URI;\nimport java.net.http.*;\n\n");
        code.append("HttpRequest request = HttpRequest.newBuilder()")
                .append(INDENT)
                .append(".uri(URI.create(")
                .append(literal(snippetRequest.url()))
                .append("))");
        snippetRequest
                .headers()
                .forEach((name, value) -> code.append(INDENT)
                        .append(".header(")
                        .append(literal(name))
                        .append(", ")
                        .append(literal(value))
                        .append(')'));
        if (snippetRequest.hasBody() || !snippetRequest.method().equals("GET")) {
            code.append(INDENT)
                    .append(".method(")
                    .append(literal(snippetRequest.method()))
                    .append(", HttpRequest.BodyPublishers.")
                    .append(body(snippetRequest))
                    .append(')');
        }
        return code + INDENT + ".build();\nHttpResponse<String> response = HttpClient.newHttpClient()" + INDENT
                + ".send(request, HttpResponse.BodyHandlers.ofString());\nSystem.out.println(response.body());";
    }

    private static String body(CodeSnippetRequest snippetRequest) {
        if (!snippetRequest.hasBody()) {
            return "noBody()";
        }
        return snippetRequest
                .text()
                .map(text -> "ofString("
                        + (snippetRequest.isMultiline() && isSafeForTextBlock(text) ? textBlock(text) : literal(text))
                        + ")")
                .orElseGet(
                        () -> "ofByteArray(java.util.Base64.getDecoder().decode(\"" + snippetRequest.base64() + "\"))");
    }

    /** A text block strips trailing spaces and the indentation that all lines share. */
    private static boolean isSafeForTextBlock(String text) {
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
