package dev.parley.registry.internal.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Renders and sends HTML pages. Templates escape all values, and the content security policy is a second defence. */
public final class PageRenderer {
    private static final String CONTENT_SECURITY_POLICY =
            "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, PageRenderer.class.getClassLoader(), "dev.parley.registry.internal.templates");

    private PageRenderer() {}

    public static void show(AuthorizedRequest request, String template, Object page) {
        render(request.context(), template, Map.of("page", page));
    }

    public static void showError(Context context, HttpProblemException problem) {
        Optional<String> sent = SubmittedForm.ifAlreadyRead(context).map(form -> form.text("back"));
        String back = Text.before(DashboardLinks.safeRedirectTarget(sent.orElse("/")), '#');
        String detail = String.valueOf(problem.getMessage());
        problem.applyStatus(context);
        render(context, "error", Map.of("status", problem.status(), "detail", detail, "back", back));
    }

    /** The template also receives the {@link PageLayoutModel}. */
    public static void render(Context context, String template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        String url = DashboardLinks.currentUrl(context);
        all.put("frame", new PageLayoutModel(DashboardUser.of(context), url, FlashMessage.consume(context)));
        StringOutput html = new StringOutput();
        TEMPLATES.render(template + ".jte", all, html);
        context.header("Content-Security-Policy", CONTENT_SECURITY_POLICY).header("Referrer-Policy", "same-origin");
        context.contentType("text/html; charset=utf-8").result(html.toString().getBytes(UTF_8));
    }

    /** Redirects after a form. A target outside this dashboard is replaced by the inbox. */
    public static void redirect(Context context, String target) {
        context.status(303).header("Location", DashboardLinks.safeRedirectTarget(target));
    }
}
