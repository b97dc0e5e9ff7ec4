package dev.parley.provider.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ServletGuardBodiesTest extends AbstractTomcatTest {
    private static final String LARGE = "{\"text\": \"" + "é-".repeat(300_000) + "\"}";
    private static final Application ECHO = (request, response) ->
            respond(response, new String(request.getInputStream().readAllBytes(), UTF_8));

    @ParameterizedTest
    @EnumSource
    void aBodyIsReadAsBytesOrTextAndChecked(GuardMode mode) throws Exception {
        guard = in(mode).build();
        application = ECHO;
        assertThat(post("/app/notes", JSON, NOTE).body()).isEqualTo(NOTE);
        assertThat(postInChunks(JSON, NOTE).body()).isEqualTo(NOTE);
        application = (request, response) -> {
            response.setContentType(JSON + ";charset=UTF-8");
            response.getWriter().print(request.getReader().readLine());
        };
        assertThat(post("/app/notes", JSON + ";charset=UTF-8", "{\"text\": \"Käse\"}")
                        .body())
                .contains("Käse");
        await(GuardCounter.CHECKED, 3);
        assertThat(found()).isEmpty();

        postInChunks(JSON, "{}");

        await(GuardCounter.INVALID_REQUESTS, 1);
        assertThat(guard.count(GuardCounter.UNCHECKED_BODIES)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void largeBodiesPassWholeAndAreCountedAsUnchecked(GuardMode mode) throws Exception {
        guard = in(mode).maxBodyBytes(10_000).build();
        application = ECHO;

        assertThat(post("/app/notes", JSON, LARGE).body()).isEqualTo(LARGE);
        assertThat(postInChunks(JSON, LARGE).body()).isEqualTo(LARGE);

        await(GuardCounter.UNCHECKED_BODIES, 4);
        assertThat(found()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aFormIsCheckedAndCanStillBeReadAsParametersOrBytes(GuardMode mode) throws Exception {
        guard = in(mode).build();
        application = (request, response) -> respond(
                response,
                "{\"text\": \"" + request.getParameter("text") + Arrays.toString(request.getParameterValues("copies"))
                        + Collections.list(request.getParameterNames()) + "\"}");
        String expected = "{\"text\": \"Käse & Ei[1, 2][copies, text]\"}";
        String form = "text=K%C3%A4se+%26+Ei&copies=2";

        assertThat(post("/app/notes?copies=1", FORM + "; charset=UTF-8", form).body())
                .isEqualTo(expected);
        assertThat(postInChunks(FORM, "text=Milk").body()).contains("Milk");
        assertThat(send(to("/app/notes?copies=1")
                                .header("Content-Type", FORM + "; charset=UTF-8")
                                .header("Parse-First", "yes")
                                .POST(BodyPublishers.ofString(form)))
                        .body())
                .isEqualTo(expected);
        post("/app/notes", FORM, "text=M");
        send(to("/app/notes")
                .header("Content-Type", FORM)
                .header("Parse-First", "yes")
                .POST(BodyPublishers.ofString("text=M")));
        application = ECHO;
        assertThat(post("/app/notes", FORM, form).body()).isEqualTo(form);

        await(GuardCounter.CHECKED, 6);
        assertThat(found())
                .filteredOn(line -> line.startsWith("request"))
                .containsExactly("request $.text min-length", "request $.text min-length");
    }

    @ParameterizedTest
    @EnumSource
    void aMultipartBodyIsCheckedAndCanStillBeReadAsPartsOrBytes(GuardMode mode) throws Exception {
        guard = in(mode).build();
        application = (request, response) -> respond(
                response,
                "{\"text\": \"" + request.getParameter("text") + " "
                        + new String(request.getPart("scan").getInputStream().readAllBytes(), UTF_8) + "\"}");
        assertThat(post("/app/notes", MULTIPART, multipart("Milk")).body()).contains("Milk scanned");
        post("/app/notes", MULTIPART, multipart("M"));
        application = ECHO;
        assertThat(post("/app/notes", MULTIPART, multipart("Milk")).body()).isEqualTo(multipart("Milk"));
        application = (request, response) -> respond(
                response,
                request.getParameter("copies")
                        + new String(request.getInputStream().readAllBytes(), UTF_8));
        assertThat(post("/plain/notes?copies=1", MULTIPART, multipart("Milk")).body())
                .isEqualTo("1" + multipart("Milk"));
        post("/plain/notes", MULTIPART, multipart("M"));

        await(GuardCounter.CHECKED, 5);
        assertThat(found())
                .filteredOn(line -> line.startsWith("request"))
                .containsExactly("request $.text min-length", "request $.text min-length");
    }

    @ParameterizedTest
    @EnumSource
    void eachEventReachesTheClientBeforeTheNextIsWritten(GuardMode mode) throws Exception {
        guard = in(mode).build();
        CountDownLatch wasRead = new CountDownLatch(1);
        application = (request, response) -> {
            response.setContentType("text/event-stream");
            response.getWriter().append("data: one\n\n").flush();
            response.getWriter().print(wasRead.await(20, TimeUnit.SECONDS) ? "data: two\n\n" : "held back");
        };

        try (Stream<String> lines =
                CLIENT.send(to("/app/notes/7").build(), BodyHandlers.ofLines()).body()) {
            Iterator<String> events = lines.filter(line -> !line.isEmpty()).iterator();
            assertThat(events.next()).isEqualTo("data: one");
            wasRead.countDown();
            assertThat(events.next()).isEqualTo("data: two");
        }
        await(GuardCounter.UNCHECKED_BODIES, 1);
        assertThat(found()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anUploadThatAwaitsAResponseIsNotHeldBack(GuardMode mode) throws Exception {
        guard = in(mode).build();
        application = (request, response) -> {
            response.setHeader(
                    "First", Character.toString(request.getInputStream().read()));
            response.flushBuffer();
        };

        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), tomcat.getConnector().getLocalPort())) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write(
                            "POST /app/notes HTTP/1.1\r\nHost: a\r\nContent-Type: application/x-ndjson\r\nTransfer-Encoding: chunked\r\n\r\n1\r\n{\r\n"
                                    .getBytes(UTF_8));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .limit(2)
                            .toList())
                    .contains("First: {");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAsyncResponseIsCheckedOnceItIsComplete(GuardMode mode) throws Exception {
        guard = in(mode).build();
        application = (request, response) -> {
            if (request.getDispatcherType() == DispatcherType.ASYNC) {
                ECHO.serve(request, response);
                response.getOutputStream().print("!");
            } else {
                AsyncContext context = request.startAsync();
                context.start(context::dispatch);
            }
        };

        assertThat(post("/app/notes", JSON, NOTE).body()).isEqualTo(NOTE + "!");

        await(GuardCounter.INVALID_RESPONSES, 1);
        assertThat(found()).containsExactly("response body syntax");
        assertThat(guard.count(GuardCounter.CHECKED)).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void aNonBlockingReaderGetsEveryByte(GuardMode mode) throws Exception {
        guard = in(mode).maxBodyBytes(10_000).build();
        application = (request, response) -> {
            AsyncContext context = request.startAsync();
            ServletInputStream in = context.getRequest().getInputStream();
            in.setReadListener(new Collecting(in, context));
        };

        assertThat(post("/app/notes", JSON, NOTE).body()).isEqualTo(NOTE);
        assertThat(postInChunks(JSON, NOTE).body()).isEqualTo(NOTE);
        assertThat(postInChunks(JSON, LARGE).body()).isEqualTo(LARGE);

        await(GuardCounter.CHECKED, 3);
        assertThat(found()).isEmpty();
    }

    @Test
    void whatTheContainerWritesOrDiscardsIsNoViolation() throws Exception {
        guard = in(GuardMode.SHADOW).build();
        assertThat(send(to("/app/notes/7").method("HEAD", BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(200);
        application = (request, response) -> response.sendError(404);
        assertThat(get("/app/notes/7").statusCode()).isEqualTo(404);
        application = (request, response) -> {
            respond(response, "oops");
            response.reset();
            respond(response, NOTE);
        };
        assertThat(get("/app/notes/7").body()).isEqualTo(NOTE);
        application = (request, response) -> {
            throw new IOException("The application's own.");
        };
        assertThat(get("/app/notes/7").statusCode()).isEqualTo(500);
        application = (request, response) -> response.sendError(418);
        HttpResponse<String> undeclared = get("/app/notes/7");

        await(GuardCounter.INVALID_RESPONSES, 1);
        assertThat(undeclared.statusCode()).isEqualTo(418);
        assertThat(found()).containsExactly("response status status");
    }

    private static final class Collecting implements ReadListener {
        private final ServletInputStream in;
        private final AsyncContext context;
        private final ByteArrayOutputStream body = new ByteArrayOutputStream();

        Collecting(ServletInputStream in, AsyncContext context) {
            this.in = in;
            this.context = context;
        }

        @Override
        public void onDataAvailable() throws IOException {
            byte[] buffer = new byte[4096];
            while (!in.isFinished() && in.isReady()) {
                body.write(buffer, 0, Math.max(0, in.read(buffer)));
            }
        }

        @Override
        public void onAllDataRead() throws IOException {
            respond(context.getResponse(), body.toString(UTF_8));
            context.complete();
        }

        @Override
        public void onError(Throwable thrown) {
            context.complete();
        }
    }
}
