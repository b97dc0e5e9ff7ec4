package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.LocalDashboardServer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley ui}. */
@Command(
        name = "ui",
        description = "Review drafts and see what is deployed, in a browser on this machine.",
        footer = {"  parley ui", "  parley ui --store contracts --port 0"})
public final class DashboardUiCommand extends AbstractCommand {
    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free one. Default: 4020.")
    private int port = 4020;

    @Option(names = "--by", paramLabel = "NAME", description = "Who approves. Default: your user name.")
    private @Nullable String by;

    @Override
    public Integer call() throws Exception {
        String reviewer = by == null ? project().userName() : by;
        rejectIf(reviewer.isBlank(), "--by is empty. Give a name, or leave it out.");
        rejectIf(
                project().get(Setting.STORE).filter(Store::isUrl).isPresent(),
                "The store is a registry, which has its own dashboard. Open its URL in a browser, or name a folder with --store.");
        Store store = store();
        if (!Files.isDirectory(Path.of(store.identity()))) {
            project()
                    .warn("there is no folder " + store.location()
                            + " yet, so the pages are empty until a test records a draft. Check --store.");
        }
        LocalDashboardServer dashboard = new LocalDashboardServer(
                project().withStore(store), reviewer, port, error -> error.printStackTrace(console.err()));
        String text = "The dashboard of " + store.location() + " is at " + dashboard.url() + ". Press Ctrl+C to stop.";
        ObjectNode json = Json.object().put("url", dashboard.url()).put("port", dashboard.port());
        return serveUntilStopped(dashboard, json, text);
    }
}
