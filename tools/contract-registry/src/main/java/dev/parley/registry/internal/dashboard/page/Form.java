package dev.parley.registry.internal.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.Limits;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.Problem;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The fields of a submitted HTML form. */
public record Form(Map<String, List<String>> fields) {
    private static final String ATTRIBUTE = "parley.form";
    private static final int LARGEST = Limits.MEGABYTE;

    /**
     * Reads the body once. Javalin's form parser is not used, because it would write file uploads from anyone to disk.
     */
    public static Form of(Context context) {
        Form form = ifRead(context).orElseGet(() -> parse(body(context)));
        context.attribute(ATTRIBUTE, form);
        return form;
    }

    static Optional<Form> ifRead(Context context) {
        return Optional.ofNullable(context.<Form>attribute(ATTRIBUTE));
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
            throw new Problem(415, "not-a-form", "Send the body as application/x-www-form-urlencoded.");
        }
        try {
            return new String(Limits.readAtMost(LARGEST, context.req().getInputStream(), "The form"), UTF_8);
        } catch (IOException e) {
            throw Problem.malformed("The form ended too early. Send it again.");
        }
    }

    private static Form parse(String body) {
        Map<String, List<String>> fields = new HashMap<>();
        for (String field : Text.split(body, "&")) {
            fields.computeIfAbsent(Percent.decodeForm(Text.before(field, '=')), first -> new ArrayList<>())
                    .add(Percent.decodeForm(Text.after(field, '=')).replace("\r\n", "\n"));
        }
        return new Form(fields);
    }
}
