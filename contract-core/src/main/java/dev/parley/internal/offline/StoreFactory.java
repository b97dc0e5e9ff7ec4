package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Build;
import dev.parley.internal.store.FolderStore;
import dev.parley.internal.store.Store;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens a project's store: a folder or a registry. */
public final class StoreFactory {
    private StoreFactory() {}

    /** Opens the store set in {@code parley.store}, or else the {@code contracts} folder at the root of the build. */
    public static Store open(ProjectContext project) {
        return project.givenStore().orElseGet(() -> named(project));
    }

    private static Store named(ProjectContext project) {
        String named = project.get(Setting.STORE).orElse(null);
        if (named == null) {
            return new FolderStore(Build.current().root().resolve("contracts"));
        }
        if (Store.isUrl(named)) {
            return SharedStore.open(named, project);
        }
        if (named.matches("(?i)(https?(:|//).*|[\\w.-]{2,}:\\d+(/.*)?)")) {
            throw new ParleyException("The store " + named
                    + " looks like a registry's address. Start it with http:// or https://, or a folder's with ./");
        }
        try {
            return new FolderStore(Path.of(named));
        } catch (InvalidPathException e) {
            throw new ParleyException(
                    "The store " + named + " is not a folder's path. Change " + Setting.STORE + ".", e);
        }
    }
}
