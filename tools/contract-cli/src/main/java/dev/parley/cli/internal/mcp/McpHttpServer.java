package dev.parley.cli.internal.mcp;

import static dev.parley.cli.internal.mcp.McpJsonConverter.SDK_MAPPER;

import dev.parley.ParleyException;
import io.modelcontextprotocol.modern.server.transport.HttpServletMcpTransport;
import io.modelcontextprotocol.server.transport.DefaultServerTransportSecurityValidator;
import io.modelcontextprotocol.server.transport.HttpServletStatelessServerTransport;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** Serves MCP over streamable HTTP on loopback. It rejects other origins and hosts, so no web page can reach it. */
final class McpHttpServer {
    private static final String HOST = "127.0.0.1";
    private static final String PATH = "/mcp";

    private final Server server = new Server();
    private final ServerConnector connector = new ServerConnector(server, 1, 1);

    McpHttpServer(McpToolCatalog catalog, int port) {
        ServletHolder servlet = new ServletHolder(servlet(catalog));
        servlet.setAsyncSupported(true);
        ServletContextHandler context = new ServletContextHandler();
        context.addServlet(servlet, PATH);
        server.setHandler(context);
        connector.setHost(HOST);
        connector.setPort(port);
        server.addConnector(connector);
        server.setStopAtShutdown(true);
        try {
            server.start();
        } catch (Exception e) {
            throw new ParleyException(
                    "Cannot listen on port " + port + ". Choose another with --port, or 0 for any free one.", e);
        }
    }

    String url() {
        return "http://" + HOST + ":" + connector.getLocalPort() + PATH;
    }

    void awaitEnd() throws InterruptedException {
        server.join();
    }

    private static HttpServlet servlet(McpToolCatalog catalog) {
        DefaultServerTransportSecurityValidator local = DefaultServerTransportSecurityValidator.builder()
                .allowedHosts(List.of(HOST + ":*", "localhost:*"))
                .build();
        HttpServletStatelessServerTransport older = HttpServletStatelessServerTransport.builder()
                .jsonMapper(SDK_MAPPER)
                .messageEndpoint(PATH)
                .httpHeaderValidator(local)
                .maxRequestSize(McpCommand.MAX_MESSAGE_BYTES)
                .build();
        new HandshakeMcpServer(catalog).serve(older);
        HttpServlet newer = HttpServletMcpTransport.builder(StatelessMcpServer.of(catalog))
                .jsonMapper(SDK_MAPPER)
                .endpoint(PATH)
                .httpHeaderValidator(local)
                .maxRequestSize(McpCommand.MAX_MESSAGE_BYTES)
                .build();
        return new HttpServlet() {
            private static final long serialVersionUID = 1L;

            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response)
                    throws ServletException, IOException {
                // Revisions are dates, so they sort as text.
                String revision = Objects.toString(request.getHeader("MCP-Protocol-Version"), "");
                (revision.compareTo("2026") > 0 ? newer : older).service(request, response);
            }
        };
    }
}
