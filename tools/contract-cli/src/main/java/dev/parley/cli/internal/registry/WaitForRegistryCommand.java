package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.ExitCode;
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
        description = {"Wait until a registry is ready.", "It needs no key. The exit status is 1 if the time runs out."
        },
        footer = {"  parley wait", "  parley wait http://127.0.0.1:4000 --timeout 120"})
public final class WaitForRegistryCommand extends AbstractAdminCommand {
    private static final int POLL_INTERVAL_MILLIS = 200;

    @Parameters(arity = "0..1", paramLabel = "URL", description = "The registry. Default: the store.")
    private @Nullable String url;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait. Default: 60.")
    private int seconds = 60;

    private volatile String lastError = "It does not respond.";

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        rejectIf(seconds < 1, "--timeout is a number of seconds. Give 1 or more.");
        RegistryClient client = url == null ? client() : new RegistryClient(url, project());
        ObjectNode json = Json.object().put("url", client.url());
        // Poll on a separate thread, because one call to an unresponsive port may take longer than the whole timeout.
        FutureTask<Boolean> polling = new FutureTask<>(() -> pollUntilReady(client));
        Thread thread = new Thread(polling, "parley-wait");
        thread.setDaemon(true);
        thread.start();
        try {
            return print(json.put("ready", polling.get(seconds, TimeUnit.SECONDS)), client.url() + " is ready.");
        } catch (TimeoutException e) {
            print(
                    json.put("ready", false).put("cause", lastError),
                    client.url() + " is not ready after " + seconds + " s. " + lastError);
            return ExitCode.CHECK_FAILED;
        } finally {
            polling.cancel(true);
        }
    }

    /** Retries after every failure, because a proxy can return any error while the server behind it starts. */
    private boolean pollUntilReady(RegistryClient client) throws InterruptedException {
        while (true) {
            try {
                if (client.get("/ready").path("status").asText().equals("ready")) {
                    return true;
                }
                lastError = "It does not respond like a Parley registry. Check the URL.";
            } catch (ParleyException e) {
                lastError = String.valueOf(e.getMessage());
            }
            Thread.sleep(POLL_INTERVAL_MILLIS);
        }
    }
}
