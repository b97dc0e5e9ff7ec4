package dev.parley.registry.internal.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.InputLimits;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.HttpProblemException;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The fields of a submitted HTML form. */
public record SubmittedForm(Map<String, List<String>> fields) {
    private static final String ATTRIBUTE = "parley.form";
    private static final int MAX_BYTES = InputLimits.MEGABYTE;

    /** Reads the body once. Javalin's form parser would write file uploads from anyone to disk. */
    public static SubmittedForm of(Context context) {
        SubmittedForm form = ifAlreadyRead(context).orElseGet(() -> parse(body(context)));
        context.attribute(ATTRIBUTE, form);
        return form;
    }

    static Optional<SubmittedForm> ifAlreadyRead(Context context) {
        return Optional.ofNullable(context.<SubmittedForm>attribute(ATTRIBUTE));
    }

    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Returns an empty string if the field is missing. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    private static String body(Context context) {
        if (!Objects.toString(context.contentType(), "").startsWith("application/x-www-form-urlencoded")) {
            throw new HttpProblemException(415, "not-a-form", "Send the body as application/x-www-form-urlencoded.");
        }
        try {
            return new String(InputLimits.readAtMost(MAX_BYTES, context.req().getInputStream(), "The form"), UTF_8);
        } catch (IOException e) {
            throw HttpProblemException.malformed("The form ended too early. Send it again.");
        }
    }

    private static SubmittedForm parse(String body) {
        Map<String, List<String>> fields = new HashMap<>();
        for (String field : Text.split(body, "&")) {
            fields.computeIfAbsent(PercentEncoding.decodeForm(Text.before(field, '=')), first -> new ArrayList<>())
                    .add(PercentEncoding.decodeForm(Text.after(field, '=')).replace("\r\n", "\n"));
        }
        return new SubmittedForm(fields);
    }
}
