package dev.parley.spring.internal.mockmvc;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import org.springframework.mock.web.MockHttpServletResponse;

/** Converts a MockMvc response to what a real client would receive. */
public final class MockResponses {
    private MockResponses() {}

    public static Response onTheWire(MockHttpServletResponse answer, String method) {
        Headers headers = Headers.of();
        for (String name : answer.getHeaderNames()) {
            for (String value : answer.getHeaders(name)) {
                headers = headers.plus(name, value);
            }
        }
        // A real servlet container drops the body of a response to HEAD.
        return Response.of(
                answer.getStatus(), headers, method.equals("HEAD") ? new byte[0] : answer.getContentAsByteArray());
    }

    /** After {@code sendError} a container would render its error page. MockMvc does not, so that body is unknown. */
    public static boolean awaitsErrorPage(MockHttpServletResponse answer) {
        return answer.getStatus() >= 400 && answer.isCommitted() && answer.getContentAsByteArray().length == 0;
    }
}
