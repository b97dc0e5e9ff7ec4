package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens a project's store: a folder or a registry. */
public final class StoreFactory {
    private StoreFactory() {}

    /** Opens the store set in {@code parley.store}, or else the {@code contracts} folder at the root of the build. */
    public static Store open(ProjectContext project) {
        return project.givenStore().orElseGet(() -> fromSettings(project));
    }

    private static Store fromSettings(ProjectContext project) {
        String location = project.get(Setting.STORE).orElse(null);
        if (location == null) {
            return new FolderStore(project.shorten(project.build().root().resolve("contracts")));
        }
        if (Store.isUrl(location)) {
            return OnlineRegistryStore.open(location, project);
        }
        if (location.matches("(?i)(https?(:|//).*|[\\w.-]{2,}:\\d+(/.*)?)")) {
            throw new ParleyException("The store " + location
                    + " looks like a registry's address. Start it with http:// or https://, or a folder's with ./");
        }
        try {
            return new FolderStore(project.shorten(Path.of(location)));
        } catch (InvalidPathException e) {
            throw new ParleyException(
                    "The store " + location + " is not a folder's path. Change " + Setting.STORE + ".", e);
        }
    }
}
