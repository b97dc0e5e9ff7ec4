package dev.parley.cli.internal.dashboard;

import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.LocalDashboard;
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
public final class UiCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free one. Default: 4020.")
    private int port = 4020;

    @Option(names = "--by", paramLabel = "NAME", description = "Who approves. Default: your user name.")
    private String by = Decisions.user();

    @Mixin
    private CommonOptions options = new CommonOptions();

    public UiCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (by.isBlank()) {
            throw new ParleyException("--by is empty. Give a name, or leave it out.");
        }
        Store store = folder();
        try (LocalDashboard dashboard =
                new LocalDashboard(store, by, port, fault -> fault.printStackTrace(terminal.err()))) {
            if (options.json()) {
                terminal.print(Json.object().put("url", dashboard.url()).put("port", dashboard.port()));
            } else {
                terminal.print("The dashboard of " + store.location() + " is at " + dashboard.url()
                        + ". Press Ctrl+C to stop.");
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.FINE;
    }

    private Store folder() {
        ProjectContext settings = options.settings();
        if (settings.get(Setting.STORE).filter(Store::isUrl).isPresent()) {
            throw new ParleyException(
                    "The store is a registry, which has its own dashboard. Open its URL in a browser, or name a folder with --store.");
        }
        Store store = StoreFactory.open(settings);
        if (!Files.isDirectory(Path.of(store.identity()))) {
            terminal.tell("Warning: there is no folder " + store.location()
                    + " yet, so the pages are empty until a test records a draft. Check --store.");
        }
        return store;
    }
}
