package dev.parley.bench.guard;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** The castle service as a servlet. It only maps JSON, so a guard's overhead is as large as it can be. */
final class CastleServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<Castle> CASTLES = IntStream.range(0, 20)
            .mapToObj(id -> new Castle(Integer.toString(id), "Castle number " + id, "Loire", 1500 + id))
            .toList();

    record Castle(String id, String name, String region, int yearBuilt) {}

    record NewCastle(String name, String region, int yearBuilt) {}

    private final int backEndMillis;

    /** @param backEndMillis how long each request waits, as for a database */
    CastleServlet(int backEndMillis) {
        this.backEndMillis = backEndMillis;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String id = request.getPathInfo();
        respond(
                response,
                id == null
                        ? CASTLES.subList(0, Integer.parseInt(request.getParameter("limit")))
                        : CASTLES.get(Integer.parseInt(id.substring(1))));
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        NewCastle given = JSON.readValue(request.getInputStream(), NewCastle.class);
        response.setStatus(201);
        response.setHeader("Location", "/castles/21");
        respond(response, new Castle("21", given.name(), given.region(), given.yearBuilt()));
    }

    private void respond(HttpServletResponse response, Object value) throws IOException {
        if (backEndMillis > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(backEndMillis));
        }
        byte[] body = JSON.writeValueAsBytes(value);
        response.setContentType("application/json");
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
