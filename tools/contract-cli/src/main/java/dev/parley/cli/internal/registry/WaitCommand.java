package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryClient;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley wait}. */
@Command(
        name = "wait",
        sortOptions = false,
        description = {"Wait until a registry is ready.", "It needs no key. The exit status is 1 if the time runs out."
        },
        footer = {"%nExamples:", "  parley wait", "  parley wait http://127.0.0.1:4000 --timeout 120"})
public final class WaitCommand extends AdminCommand {
    private static final int PAUSE_MILLIS = 200;

    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "URL", description = "The registry. Default: the store.")
    private @Nullable String url;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait. Default: 60.")
    private int seconds = 60;

    private volatile String obstacle = "It does not respond.";

    public WaitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        if (seconds < 1) {
            throw new ParleyException("--timeout is a number of seconds. Give 1 or more.");
        }
        RegistryClient client = url == null ? client() : new RegistryClient(url, options.settings());
        ObjectNode json = Json.object().put("url", client.url());
        // Poll on a separate thread, because one call to an unresponsive port may take longer than the whole timeout.
        FutureTask<Boolean> asking = new FutureTask<>(() -> askUntilReady(client));
        Thread thread = new Thread(asking, "parley-wait");
        thread.setDaemon(true);
        thread.start();
        try {
            return print(json.put("ready", asking.get(seconds, TimeUnit.SECONDS)), client.url() + " is ready.");
        } catch (TimeoutException e) {
            print(
                    json.put("ready", false).put("cause", obstacle),
                    client.url() + " is not ready after " + seconds + " s. " + obstacle);
            return Exit.FINDING;
        } finally {
            asking.cancel(true);
        }
    }

    @Override
    Terminal terminal() {
        return terminal;
    }

    /** Retries after every failure, because a proxy can return any error while the server behind it starts. */
    private boolean askUntilReady(RegistryClient client) throws InterruptedException {
        while (true) {
            try {
                if (client.get("/ready").path("status").asText().equals("ready")) {
                    return true;
                }
                obstacle = "It does not respond like a Parley registry. Check the URL.";
            } catch (ParleyException e) {
                obstacle = String.valueOf(e.getMessage());
            }
            Thread.sleep(PAUSE_MILLIS);
        }
    }
}
