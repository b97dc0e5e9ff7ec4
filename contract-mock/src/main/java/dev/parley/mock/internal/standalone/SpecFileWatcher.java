package dev.parley.mock.internal.standalone;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocument;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reloads a spec when one of its local files changes. It polls, which also works on mounted and network disks. */
final class SpecFileWatcher implements AutoCloseable {
    private static final long PERIOD_MILLIS = 250;

    private final Function<OpenApiSpec, String> onReload;
    private final Consumer<String> log;
    private final Thread thread = new Thread(this::watch, "parley-mock-spec");
    private final Map<File, String> stamps = new HashMap<>();
    private final ProjectContext project;
    private OpenApiSpec spec;
    private long readAt;
    private boolean isReloadPending;

    /** {@code readAt} is a time before the spec was read. {@code onReload} returns the end of the reload message. */
    SpecFileWatcher(
            OpenApiSpec spec,
            ProjectContext project,
            long readAt,
            Function<OpenApiSpec, String> onReload,
            Consumer<String> log) {
        this.spec = spec;
        this.project = project;
        this.readAt = readAt;
        this.onReload = onReload;
        this.log = log;
        this.isReloadPending = hasChanged();
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    /** Reloads only after the files stop changing, because an editor may save in several steps. */
    private void watch() {
        try {
            while (true) {
                Thread.sleep(PERIOD_MILLIS);
                boolean hasChanged = hasChanged();
                if (isReloadPending && !hasChanged) {
                    reload();
                }
                isReloadPending = hasChanged;
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Referenced files are read on first use, so the set may grow. Files of earlier versions are still watched. */
    private boolean hasChanged() {
        for (SpecDocument document : spec.documents().loaded()) {
            new SpecFileLocation(document.uri(), document.name())
                    .file()
                    .map(Path::toFile)
                    .ifPresent(file ->
                            stamps.computeIfAbsent(file, unseen -> file.lastModified() > readAt ? "" : stampOf(file)));
        }
        Map<File, String> before = new HashMap<>(stamps);
        stamps.replaceAll((file, old) -> stampOf(file));
        return !stamps.equals(before);
    }

    private void reload() {
        SpecDocument entry = spec.documents().root().document();
        try {
            readAt = System.currentTimeMillis();
            OpenApiSpec newSpec = OpenApiSpec.read(new SpecFileLocation(entry.uri(), entry.name()), project);
            String effect = onReload.apply(newSpec);
            spec = newSpec;
            log.accept("Reloaded " + spec.name() + ": "
                    + Text.count(spec.operations().size(), "operation") + effect);
        } catch (ParleyException e) {
            log.accept(e.getMessage() + "\nThe mock keeps using the previous spec.");
        }
    }

    private static String stampOf(File file) {
        return file.lastModified() + " " + file.length();
    }
}
