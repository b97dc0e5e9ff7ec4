package dev.parley.mock.internal;

import dev.parley.ParleyException;
import dev.parley.internal.document.Document;
import dev.parley.internal.document.Source;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reloads a spec when one of its local files changes. It polls, which also works on mounted and network disks. */
final class SpecWatch implements AutoCloseable {
    private static final long PERIOD_MILLIS = 250;

    private final Function<OpenApi, String> reloaded;
    private final Consumer<String> log;
    private final Thread watcher = new Thread(this::watch, "parley-mock-spec");
    private final Map<File, String> stamps = new HashMap<>();
    private OpenApi spec;
    private long readAt;
    private boolean isDue;

    private SpecWatch(OpenApi spec, long readAt, Function<OpenApi, String> reloaded, Consumer<String> log) {
        this.spec = spec;
        this.readAt = readAt;
        this.reloaded = reloaded;
        this.log = log;
    }

    /**
     * {@code readAt} is a time before the spec was read. {@code onReload} returns text to append to the reload message.
     */
    static SpecWatch of(OpenApi spec, long readAt, Function<OpenApi, String> reloaded, Consumer<String> log) {
        SpecWatch watch = new SpecWatch(spec, readAt, reloaded, log);
        watch.isDue = watch.hasChanged();
        watch.watcher.setDaemon(true);
        watch.watcher.start();
        return watch;
    }

    @Override
    public void close() {
        watcher.interrupt();
    }

    /** Reloads only after the files stop changing, because an editor may save in several steps. */
    private void watch() {
        try {
            while (true) {
                Thread.sleep(PERIOD_MILLIS);
                boolean hasChanged = hasChanged();
                if (isDue && !hasChanged) {
                    reload();
                }
                isDue = hasChanged;
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Referenced files are read on first use, so the set of files may grow. Files of earlier spec versions are still
     * watched.
     */
    private boolean hasChanged() {
        for (Document document : spec.documents().loaded()) {
            new Source(document.uri(), document.name())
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
        Document entry = spec.documents().root().document();
        try {
            readAt = System.currentTimeMillis();
            OpenApi fresh = OpenApi.read(new Source(entry.uri(), entry.name()));
            String effect = reloaded.apply(fresh);
            spec = fresh;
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
