package dev.parley.registry.internal;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.database.Database;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A registry on loopback with a database of its own, and clients for it. */
public final class TestRegistry implements AutoCloseable {
    public final Database database;
    public final Registry registry;
    public final String adminToken;

    public TestRegistry(Engine engine, Path folder) {
        this(engine, folder, Options.LOCAL);
    }

    public TestRegistry(Engine engine, Path folder, Options options) {
        database = engine.open(folder);
        registry = new Registry(database, options);
        adminToken = key("admin", Set.of(Scope.ADMIN));
    }

    public String url() {
        return registry.url();
    }

    /** A new key's token. */
    public String key(String owner, Set<Scope> scopes, String... services) {
        return new AccessKeys(database)
                .issue(owner, scopes, Set.of(services), Caller.trusted("test"))
                .token();
    }

    public ProjectContext settings(String token) {
        Map<String, String> values = Map.of("parley.store", url(), "parley.token", token);
        return ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(values.get(key)));
    }

    public RemoteStore store(String token) {
        return new RemoteStore(RegistryClient.of(settings(token)));
    }

    public RemoteStore asAdmin() {
        return store(adminToken);
    }

    @Override
    public void close() {
        registry.close();
        database.close();
    }
}
