package dev.parley.spring.internal.mockmvc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartFile;

/** Writes a multipart body. MockMvc never creates one, because it passes the parts directly to the controller. */
final class MockMvcMultipartWriter {
    static final String BOUNDARY = "parley-5d1c0b7e9a4f4e62b3a8";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private MockMvcMultipartWriter() {}

    static byte[] of(MockMultipartHttpServletRequest request, Map<String, String[]> fields) {
        try {
            return new MockMvcMultipartWriter().write(request, fields);
        } catch (IOException | ServletException e) {
            throw new ParleyException("The parts of a MockMvc request cannot be read: " + e.getMessage(), e);
        }
    }

    private byte[] write(MockMultipartHttpServletRequest request, Map<String, String[]> fields)
            throws IOException, ServletException {
        // MockMvc also lists each part as a file or a parameter.
        Set<String> written = new HashSet<>();
        for (Part part : request.getParts()) {
            writePart(
                    part.getName(),
                    part.getSubmittedFileName(),
                    part.getContentType(),
                    part.getInputStream().readAllBytes());
            written.add(part.getName());
        }
        for (List<MultipartFile> files : request.getMultiFileMap().values()) {
            for (MultipartFile file : files) {
                if (!written.contains(file.getName())) {
                    writePart(file.getName(), file.getOriginalFilename(), file.getContentType(), file.getBytes());
                }
            }
        }
        fields.forEach((name, values) -> {
            if (!written.contains(name)) {
                Arrays.stream(values).forEach(value -> writePart(name, null, null, value.getBytes(UTF_8)));
            }
        });
        writeLine("--" + BOUNDARY + "--");
        return bytes.toByteArray();
    }

    private void writePart(String name, @Nullable String fileName, @Nullable String type, byte[] content) {
        writeLine("--" + BOUNDARY);
        writeLine("Content-Disposition: form-data; name=" + quoted(name)
                + (fileName == null || fileName.isEmpty() ? "" : "; filename=" + quoted(fileName)));
        if (type != null) {
            writeLine("Content-Type: " + type);
        }
        writeLine("");
        bytes.writeBytes(content);
        writeLine("");
    }

    /** Quotes and escapes the text as browsers do. */
    private static String quoted(String text) {
        return '"' + text.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private void writeLine(String text) {
        bytes.writeBytes((text + "\r\n").getBytes(UTF_8));
    }
}
