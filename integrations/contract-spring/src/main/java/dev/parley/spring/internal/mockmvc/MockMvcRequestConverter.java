package dev.parley.spring.internal.mockmvc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartHttpServletRequest;

/**
 * Converts a MockMvc request to what a real server would receive. MockMvc's {@code param} does not specify where a
 * parameter is sent, so it is added to the form if there is one, and otherwise to the query.
 */
public final class MockMvcRequestConverter {
    private static final String FORM = "application/x-www-form-urlencoded";

    /** Added by Spring Security's {@code csrf()}, and not part of an API. */
    private static final String CSRF = "_csrf";

    private MockMvcRequestConverter() {}

    public static Request convert(MockHttpServletRequest sent) {
        String path = requireNonNull(sent.getRequestURI())
                .substring(sent.getContextPath().length());
        String query = Objects.toString(sent.getQueryString(), "");
        byte[] body = Objects.requireNonNullElse(sent.getContentAsByteArray(), new byte[0]);
        Map<String, String[]> extraParameters = new LinkedHashMap<>(sent.getParameterMap());
        extraParameters.remove(CSRF);
        removeAlreadyEncoded(query, extraParameters);

        Headers headers = headers(sent);
        if (sent instanceof MockMultipartHttpServletRequest multipart) {
            String type = Text.before(Objects.toString(sent.getContentType(), "multipart/form-data"), ';');
            headers = headers.with("Content-Type", type + "; boundary=" + MockMvcMultipartWriter.BOUNDARY);
            body = MockMvcMultipartWriter.of(multipart, extraParameters);
        } else if (isForm(sent)) {
            String form = new String(body, ISO_8859_1);
            removeAlreadyEncoded(form, extraParameters);
            body = appendParameters(form, extraParameters).getBytes(ISO_8859_1);
        } else {
            query = appendParameters(query, extraParameters);
        }
        String target = (path.isEmpty() ? "/" : path) + (query.isEmpty() ? "" : "?" + query);
        return Request.of(requireNonNull(sent.getMethod()), target, headers, body);
    }

    private static Headers headers(MockHttpServletRequest sent) {
        Headers headers = Headers.of();
        for (String name : Collections.list(sent.getHeaderNames())) {
            for (String value : Collections.list(sent.getHeaders(name))) {
                headers = headers.plus(name, value);
            }
        }
        return headers;
    }

    private static boolean isForm(MockHttpServletRequest sent) {
        return Objects.toString(sent.getContentType(), "")
                        .toLowerCase(Locale.ROOT)
                        .startsWith(FORM)
                && !List.of("GET", "HEAD").contains(sent.getMethod());
    }

    /** Each pair removes only one value, because {@code param} may have added more under the same name. */
    private static void removeAlreadyEncoded(String pairs, Map<String, String[]> parameters) {
        for (String pair : Text.split(pairs, "&")) {
            String name = PercentEncoding.decodeForm(Text.before(pair, '='));
            parameters.computeIfPresent(name, (same, values) -> without(values, Text.after(pair, '=')));
        }
    }

    private static String @Nullable [] without(String[] values, String encoded) {
        List<String> rest = new ArrayList<>(Arrays.asList(values));
        // MockMvc reads a plus as a space in a form, but not in a query. A key without "=" has the value null.
        if (!rest.remove(PercentEncoding.decode(encoded)) && !rest.remove(PercentEncoding.decodeForm(encoded))) {
            rest.remove(0);
        }
        return rest.isEmpty() ? null : rest.toArray(String[]::new);
    }

    private static String appendParameters(String pairs, Map<String, String[]> more) {
        StringJoiner all = new StringJoiner("&");
        if (!pairs.isEmpty()) {
            all.add(pairs);
        }
        more.forEach((name, values) -> {
            for (String value : values) {
                all.add(PercentEncoding.encode(name) + "=" + PercentEncoding.encode(Objects.toString(value, ""), ","));
            }
        });
        return all.toString();
    }
}
