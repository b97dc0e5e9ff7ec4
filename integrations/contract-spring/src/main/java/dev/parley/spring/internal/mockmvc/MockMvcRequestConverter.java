package dev.parley.spring.internal.mockmvc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.HeaderFields;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartFile;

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

        Headers headers = HeaderFields.copy(
                Collections.list(sent.getHeaderNames()), name -> Collections.list(sent.getHeaders(name)));
        if (sent instanceof MockMultipartHttpServletRequest multipart) {
            String type = Text.before(Objects.toString(sent.getContentType(), "multipart/form-data"), ';');
            EncodedBody form = MultipartCodec.write(MediaType.parse(type), parts(multipart, extraParameters));
            headers = headers.with("Content-Type", form.mediaType().toString());
            body = form.bytes();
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

    /** MockMvc passes the parts directly to the controller, and lists each again as a file or a parameter. */
    private static List<MultipartCodec.Part> parts(MockMultipartHttpServletRequest sent, Map<String, String[]> fields) {
        List<MultipartCodec.Part> parts = new ArrayList<>();
        Set<String> added = new HashSet<>();
        try {
            for (Part part : sent.getParts()) {
                byte[] content = part.getInputStream().readAllBytes();
                parts.add(part(part.getName(), part.getSubmittedFileName(), part.getContentType(), content));
                added.add(part.getName());
            }
            for (List<MultipartFile> files : sent.getMultiFileMap().values()) {
                for (MultipartFile file : files) {
                    if (!added.contains(file.getName())) {
                        parts.add(part(
                                file.getName(), file.getOriginalFilename(), file.getContentType(), file.getBytes()));
                    }
                }
            }
        } catch (IOException | ServletException e) {
            throw new ParleyException("The parts of a MockMvc request cannot be read: " + e.getMessage(), e);
        }
        fields.forEach((name, values) -> {
            if (!added.contains(name)) {
                Arrays.stream(values).forEach(value -> parts.add(part(name, null, null, value.getBytes(UTF_8))));
            }
        });
        return parts;
    }

    private static MultipartCodec.Part part(String name, @Nullable String file, @Nullable String type, byte[] body) {
        return MultipartCodec.Part.ofForm(
                name, Optional.ofNullable(file).filter(given -> !given.isEmpty()), Objects.toString(type, ""), body);
    }

    private static boolean isForm(MockHttpServletRequest sent) {
        String type = Objects.toString(sent.getContentType(), "").toLowerCase(Locale.ROOT);
        return type.startsWith(FORM) && !List.of("GET", "HEAD").contains(sent.getMethod());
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
