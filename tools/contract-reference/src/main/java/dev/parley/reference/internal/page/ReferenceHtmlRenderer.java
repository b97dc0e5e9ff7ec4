package dev.parley.reference.internal.page;

import dev.parley.internal.BundledResources;
import dev.parley.internal.text.Sha256Digest;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Base64;
import java.util.Map;

/** Renders the reference as one HTML file. Its Content Security Policy allows no loads and only its own script. */
public final class ReferenceHtmlRenderer {
    private ReferenceHtmlRenderer() {}

    /** If {@code isServed} is set, each operation has a form that posts to {@code /try}. */
    public static String render(ApiReferencePage page, boolean isServed) {
        String style = resource("reference.css");
        String script = resource("reference.js");
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hash(style) + "; script-src " + hash(script) + (isServed ? "; connect-src 'self'" : "");
        ClassLoader loader = ReferenceHtmlRenderer.class.getClassLoader();
        Map<String, Object> values =
                Map.of("page", page, "isServed", isServed, "policy", policy, "style", style, "script", script);
        StringOutput out = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, loader, "dev.parley.reference.internal.templates")
                .render("page.jte", values, out);
        return out.toString();
    }

    /** Removes carriage returns, because a browser normalizes line endings before it hashes the text. */
    private static String resource(String name) {
        return BundledResources.text(ReferenceHtmlRenderer.class, name).replace("\r", "");
    }

    private static String hash(String text) {
        return "'sha256-" + Base64.getEncoder().encodeToString(Sha256Digest.of(text)) + "'";
    }
}
