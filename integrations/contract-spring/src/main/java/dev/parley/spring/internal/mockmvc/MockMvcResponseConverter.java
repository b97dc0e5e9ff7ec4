package dev.parley.spring.internal.mockmvc;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.http.HeaderFields;
import org.springframework.mock.web.MockHttpServletResponse;

/** Converts a MockMvc response to what a real client would receive. */
public final class MockMvcResponseConverter {
    private MockMvcResponseConverter() {}

    public static Response convert(MockHttpServletResponse response, String method) {
        Headers headers = HeaderFields.copy(response.getHeaderNames(), response::getHeaders);
        // A real servlet container drops the body of a response to HEAD.
        return Response.of(
                response.getStatus(), headers, method.equals("HEAD") ? new byte[0] : response.getContentAsByteArray());
    }

    /** After {@code sendError} a container would render its error page. MockMvc does not, so that body is unknown. */
    public static boolean awaitsErrorPage(MockHttpServletResponse response) {
        return response.getStatus() >= 400 && response.isCommitted() && response.getContentAsByteArray().length == 0;
    }
}
