package dev.parley.provider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.text.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLServerSocket;

/** A server on a real socket that writes exactly the bytes that a test gives it, valid HTTP or not. */
public final class RawServer implements AutoCloseable {
    /** Responds to one request. Closing the stream closes the connection. */
    public interface Script {
        void respond(Request request, OutputStream out) throws IOException, InterruptedException;
    }

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    public final AtomicInteger connections = new AtomicInteger();
    private final ServerSocket socket;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Script script = (request, out) -> out.write(serialize(Response.of(204)));

    private final Future<?> acceptor;

    public RawServer() {
        this(ServerSocketFactory.getDefault(), false);
    }

    public RawServer(ServerSocketFactory sockets, boolean needsClientCertificate) {
        try {
            socket = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (socket instanceof SSLServerSocket encrypted) {
            encrypted.setNeedClientAuth(needsClientCertificate);
        }
        acceptor = threads.submit(this::accept);
    }

    public static byte[] serialize(Response response) {
        StringBuilder head = new StringBuilder("HTTP/1.1 " + response.status() + " X\r\n");
        response.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        head.append("Content-Length: " + response.body().length + "\r\n\r\n");
        return (head + new String(response.body(), ISO_8859_1)).getBytes(ISO_8859_1);
    }

    public static Response json(int status, String body) {
        return Response.of(status).withBody("application/json", body);
    }

    public void follows(Script newScript) {
        script = newScript;
    }

    public void responds(Function<Request, Response> response) {
        follows((request, out) -> out.write(serialize(response.apply(request))));
    }

    public String url() {
        return (socket instanceof SSLServerSocket ? "https" : "http") + "://127.0.0.1:" + socket.getLocalPort();
    }

    public List<String> lines() {
        return requests.stream()
                .map(request -> request.method() + " " + request.target())
                .toList();
    }

    @Override
    public void close() throws IOException {
        socket.close();
        try {
            // The port takes connections for as long as a thread is inside accept.
            acceptor.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IOException(e);
        }
        threads.shutdownNow();
    }

    private void accept() {
        try {
            while (true) {
                Socket connection = socket.accept();
                connections.incrementAndGet();
                threads.execute(() -> serve(connection));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void serve(Socket connection) {
        try (connection) {
            BufferedReader in = new BufferedReader(new InputStreamReader(connection.getInputStream(), ISO_8859_1));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Request request = read(Text.split(line, " "), in);
                requests.add(request);
                script.respond(request, connection.getOutputStream());
            }
        } catch (IOException | InterruptedException over) {
            // One side has closed the connection.
        }
    }

    private static Request read(List<String> firstLine, BufferedReader in) throws IOException {
        Headers headers = Headers.of();
        for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
            headers = headers.plus(Text.before(line, ':'), Text.after(line, ':').strip());
        }
        byte[] body =
                new byte[headers.first("Content-Length").map(Integer::parseInt).orElse(0)];
        for (int i = 0; i < body.length; i++) {
            body[i] = (byte) in.read();
        }
        return Request.of(firstLine.get(0), firstLine.get(1), headers, body);
    }
}
