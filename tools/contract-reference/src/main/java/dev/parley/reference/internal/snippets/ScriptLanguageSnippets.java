package dev.parley.reference.internal.snippets;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;

/**
 * Formats a request as code for JavaScript's {@code fetch} and Python's {@code requests}. A JSON string is a valid
 * string literal in both languages.
 */
final class ScriptLanguageSnippets {
    private ScriptLanguageSnippets() {}

    static String javaScript(CodeSnippetRequest snippetRequest) {
        StringBuilder code = new StringBuilder("const response = await fetch(" + literal(snippetRequest.url())
                + ", {\n  method: " + literal(snippetRequest.method()) + ",\n");
        if (!snippetRequest.headers().isEmpty()) {
            code.append("  headers: ").append(headers(snippetRequest, "  ")).append(",\n");
        }
        if (snippetRequest.hasBody()) {
            code.append("  body: ")
                    .append(snippetRequest
                            .text()
                            .map(text -> snippetRequest.isMultiline()
                                    ? "`" + text.replaceAll("[\\\\`]|\\$(?=\\{)", "\\\\$0") + "`"
                                    : literal(text))
                            .orElseGet(() -> "Uint8Array.from(atob(\"" + snippetRequest.base64()
                                    + "\"), (c) => c.charCodeAt(0))"))
                    .append(",\n");
        }
        return code + "});\nconsole.log(await response.text());";
    }

    static String python(CodeSnippetRequest snippetRequest) {
        StringBuilder code = new StringBuilder(snippetRequest.text().isEmpty() ? "import base64\n" : "");
        code.append("import requests\n\nresponse = requests.request(\n    ")
                .append(literal(snippetRequest.method()))
                .append(",\n    ")
                .append(literal(snippetRequest.url()))
                .append(",\n");
        if (!snippetRequest.headers().isEmpty()) {
            code.append("    headers=").append(headers(snippetRequest, "    ")).append(",\n");
        }
        if (snippetRequest.hasBody()) {
            code.append("    data=")
                    .append(snippetRequest
                            .text()
                            .map(text -> (snippetRequest.isMultiline()
                                            ? "'''" + text.replaceAll("[\\\\']", "\\\\$0") + "'''"
                                            : literal(text))
                                    + ".encode()")
                            .orElseGet(() -> "base64.b64decode(\"" + snippetRequest.base64() + "\")"))
                    .append(",\n");
        }
        return code + ")\nprint(response.text)";
    }

    private static String headers(CodeSnippetRequest snippetRequest, String indent) {
        StringBuilder map = new StringBuilder("{\n");
        snippetRequest
                .headers()
                .forEach((name, value) -> map.append(indent.repeat(2))
                        .append(literal(name))
                        .append(": ")
                        .append(literal(value))
                        .append(",\n"));
        return map + indent + "}";
    }

    private static String literal(String text) {
        return Json.compact(TextNode.valueOf(text));
    }
}
