package dev.parley.cli.internal.dashboard;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.LocalDashboardServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley ui}. */
@Command(
        name = "ui",
        description = "Review drafts and see what is deployed, in a browser on this machine.",
        sortOptions = false,
        footer = {"%nExamples:", "  parley ui", "  parley ui --store contracts --port 0"})
public final class DashboardUiCommand implements Callable<Integer> {
    private final CommandConsole console;

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free one. Default: 4020.")
    private int port = 4020;

    @Option(names = "--by", paramLabel = "NAME", description = "Who approves. Default: your user name.")
    private String by;

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public DashboardUiCommand(CommandConsole console) {
        this.console = console;
        this.by = console.project().userName();
    }

    @Override
    public Integer call() {
        if (by.isBlank()) {
            throw new ParleyException("--by is empty. Give a name, or leave it out.");
        }
        Store store = openFolderStore();
        try (LocalDashboardServer dashboard = new LocalDashboardServer(
                options.project(console).withStore(store), by, port, error -> error.printStackTrace(console.err()))) {
            if (options.json()) {
                console.print(Json.object().put("url", dashboard.url()).put("port", dashboard.port()));
            } else {
                console.print("The dashboard of " + store.location() + " is at " + dashboard.url()
                        + ". Press Ctrl+C to stop.");
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.SUCCESS;
    }

    private Store openFolderStore() {
        ProjectContext project = options.project(console);
        if (project.get(Setting.STORE).filter(Store::isUrl).isPresent()) {
            throw new ParleyException(
                    "The store is a registry, which has its own dashboard. Open its URL in a browser, or name a folder with --store.");
        }
        Store store = StoreFactory.open(project);
        if (!Files.isDirectory(Path.of(store.identity()))) {
            console.printToStderr("Warning: there is no folder " + store.location()
                    + " yet, so the pages are empty until a test records a draft. Check --store.");
        }
        return store;
    }
}
