package dev.parley.provider.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A real container, with a guard and an application that each test chooses. Under /plain it parses no multipart body. */
abstract class AbstractTomcatTest {
    interface Application {
        void serve(HttpServletRequest request, HttpServletResponse response) throws Exception;
    }

    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded";
    static final String MULTIPART = "multipart/form-data; boundary=b";
    static final String NOTE = "{\"text\": \"Milk\"}";
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static volatile ServletGuard guard;
    static volatile Application application;
    static Tomcat tomcat;

    private static final Logger APACHE = Logger.getLogger("org.apache");

    final List<GuardFinding> findings = new CopyOnWriteArrayList<>();
    private final PrintStream standardError = System.err;
    final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @BeforeEach
    void captureTheLog() {
        System.setErr(new PrintStream(log, true, UTF_8));
    }

    @AfterEach
    void releaseTheLog() {
        System.setErr(standardError);
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws LifecycleException {
        APACHE.setUseParentHandlers(false);
        System.clearProperty("catalina.home");
        tomcat = new Tomcat();
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        FilterDef chosen = new FilterDef();
        chosen.setFilter(new Chosen());
        deploy("/app", chosen).setMultipartConfigElement(new MultipartConfigElement(folder.toString()));
        deploy("/plain", chosen);
        FilterDef declared = new FilterDef();
        declared.setFilterClass(ServletGuard.class.getName());
        declared.addInitParameter("parley.guard.spec", "notes.yaml");
        declared.addInitParameter("parley.guard.mode", "strict");
        deploy("/declared", declared);
        tomcat.start();
    }

    @AfterAll
    static void stop() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }

    @BeforeEach
    void respondWithANote() {
        application = (request, response) -> respond(response, NOTE);
    }

    @AfterEach
    void destroyTheGuard() {
        if (guard != null) {
            guard.destroy();
        }
    }

    ServletGuard.Builder in(GuardMode mode) {
        return ServletGuard.builder("notes.yaml").mode(mode).onFinding(findings::add);
    }

    List<String> found() {
        return findings.stream()
                .flatMap(finding -> finding.violations().stream()
                        .map(fault -> (finding.isOfRequest() ? "request " : "response ") + fault.place() + " "
                                + fault.code()))
                .toList();
    }

    /** A client may have its response before the guard has checked it. */
    static void await(GuardCounter counter, long count) throws InterruptedException {
        BooleanSupplier isReached = () -> guard.count(counter) >= count;
        for (int i = 0; i < 4000 && !isReached.getAsBoolean(); i++) {
            Thread.sleep(5);
        }
        assertThat(guard.count(counter)).as(counter.name()).isEqualTo(count);
    }

    static void respond(ServletResponse response, String json) throws IOException {
        response.setContentType(JSON);
        response.getOutputStream().write(json.getBytes(UTF_8));
    }

    static String multipart(String text) {
        return "--b\r\ncontent-disposition: form-data; name=\"text\"\r\n\r\n" + text
                + "\r\n--b\r\ncontent-disposition: form-data; name=\"scan\"; filename=\"a.txt\"\r\n\r\nscanned\r\n--b--\r\n";
    }

    static HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + path))
                .timeout(Duration.ofSeconds(30));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), BodyHandlers.ofString());
    }

    static HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(to(path));
    }

    static HttpResponse<String> post(String path, String type, String body) throws IOException, InterruptedException {
        return send(to(path).header("Content-Type", type).POST(BodyPublishers.ofString(body)));
    }

    static HttpResponse<String> postInChunks(String type, String body) throws IOException, InterruptedException {
        return send(to("/app/notes")
                .header("Content-Type", type)
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)))));
    }

    private static Wrapper deploy(String path, FilterDef filter) {
        Context context = tomcat.addContext(path, null);
        filter.setFilterName("guard");
        filter.setAsyncSupported("true");
        context.addFilterDef(filter);
        FilterMap map = new FilterMap();
        map.setFilterName("guard");
        map.addURLPattern("/*");
        map.setDispatcher("REQUEST");
        map.setDispatcher("ASYNC");
        context.addFilterMap(map);
        Wrapper servlet = Tomcat.addServlet(context, "application", new Serving());
        servlet.setAsyncSupported(true);
        servlet.addMapping("/");
        return servlet;
    }

    private static final class Chosen implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (((HttpServletRequest) request).getHeader("Parse-First") != null) {
                request.getParameterMap();
            }
            guard.doFilter(request, response, chain);
        }
    }

    private static final class Serving extends HttpServlet {
        private static final long serialVersionUID = 1L;

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws ServletException {
            try {
                application.serve(request, response);
            } catch (Exception e) {
                throw new ServletException(e);
            }
        }
    }
}
