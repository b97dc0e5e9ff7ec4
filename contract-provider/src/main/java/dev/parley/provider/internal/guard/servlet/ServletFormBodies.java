package dev.parley.provider.internal.guard.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Converts between form or multipart bodies and the parameters or parts that a servlet container parses from them. */
final class ServletFormBodies {
    private ServletFormBodies() {}

    /** Rebuilds the form that the container has read, or returns null. It lists form values after query values. */
    static byte @Nullable [] rebuildForm(HttpServletRequest request) {
        NameValuePairs query = NameValuePairs.ofQuery(Objects.toString(request.getQueryString(), ""));
        Charset charset = charset(request);
        StringJoiner form = new StringJoiner("&");
        request.getParameterMap().forEach((name, values) -> {
            for (int i = query.values(name).size(); i < values.length; i++) {
                form.add(URLEncoder.encode(name, charset) + "=" + URLEncoder.encode(values[i], charset));
            }
        });
        return form.length() == 0 ? null : form.toString().getBytes(ISO_8859_1);
    }

    static Map<String, List<String>> parseForm(HttpServletRequest request, byte[] form) {
        Charset charset = charset(request);
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String pair : Text.split(new String(form, charset), "&")) {
            if (!pair.isEmpty()) {
                String spaced = pair.replace('+', ' ');
                String name = PercentEncoding.decode(Text.before(spaced, '='), charset);
                String value = PercentEncoding.decode(Text.after(spaced, '='), charset);
                fields.computeIfAbsent(name, key -> new ArrayList<>(1)).add(value);
            }
        }
        return fields;
    }

    /**
     * Rebuilds the body from its parts with the original boundary, or returns null if the container does not parse
     * parts for this servlet. The container does the parsing, so that its size limits and upload folder still apply.
     */
    static byte @Nullable [] rebuildMultipart(HttpServletRequest request, MediaType type) {
        try {
            // Without multipart support, Tomcat remembers an error from getParts, and then fails getParameter too.
            request.getParameterNames();
            String boundary = "--" + type.parameters().get("boundary");
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            for (Part part : request.getParts()) {
                StringBuilder head = new StringBuilder(boundary).append("\r\n");
                for (String name : part.getHeaderNames()) {
                    part.getHeaders(name).forEach(value -> head.append(name + ": " + value + "\r\n"));
                }
                body.write(head.append("\r\n").toString().getBytes(UTF_8));
                try (InputStream in = part.getInputStream()) {
                    in.transferTo(body);
                }
                body.write("\r\n".getBytes(UTF_8));
            }
            if (body.size() == 0) {
                return null;
            }
            body.write((boundary + "--\r\n").getBytes(UTF_8));
            return body.toByteArray();
        } catch (IOException | ServletException | RuntimeException alsoThrownToApplication) {
            return null;
        }
    }

    /** The default in the Servlet specification is ISO 8859-1, but Jetty uses UTF-8. */
    private static Charset charset(HttpServletRequest request) {
        try {
            if (request.getCharacterEncoding() != null) {
                return Charset.forName(request.getCharacterEncoding());
            }
        } catch (IllegalArgumentException unknown) {
            return ISO_8859_1;
        }
        return request.getServletContext().getServerInfo().startsWith("jetty") ? UTF_8 : ISO_8859_1;
    }
}
