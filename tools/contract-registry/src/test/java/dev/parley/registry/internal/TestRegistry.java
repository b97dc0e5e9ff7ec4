package dev.parley.registry.internal;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A registry on loopback with a database of its own, and clients for it. */
public final class TestRegistry implements AutoCloseable {
    public final RegistryDatabase database;
    public final RegistryServer registry;
    public final String adminToken;

    public TestRegistry(DatabaseEngine engine, Path folder) {
        this(engine, folder, new TestOptions());
    }

    public TestRegistry(DatabaseEngine engine, Path folder, TestOptions options) {
        database = engine.open(folder);
        registry = new RegistryServer(database, options.build(), ProjectContext.ofProcess());
        adminToken = key("admin", Set.of(AccessScope.ADMIN));
    }

    public String url() {
        return registry.url();
    }

    /** A new key's token. */
    public String key(String owner, Set<AccessScope> scopes, String... services) {
        return new AccessKeyRepository(database)
                .issue(owner, scopes, Set.of(services), AuthenticatedCaller.trusted("test"))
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
