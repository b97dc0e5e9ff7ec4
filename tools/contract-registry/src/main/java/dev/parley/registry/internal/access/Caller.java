package dev.parley.registry.internal.access;

import dev.parley.internal.store.FileNames;
import java.util.Set;
import java.util.TreeSet;

/**
 * The owner and permissions of the access key that a request used.
 *
 * @param services the services whose data the caller may change; empty for all services
 */
public record Caller(String keyId, String owner, Set<Scope> scopes, Set<String> services) {
    /** The caller of a route that needs no key. */
    public static final Caller NOBODY = new Caller("", "", Set.of(), Set.of());

    /** A caller with all permissions and no key, such as the user of a local folder. */
    public static Caller trusted(String owner) {
        return new Caller("", owner, Set.of(Scope.ADMIN), Set.of());
    }

    public boolean has(Scope scope) {
        return scopes.contains(scope) || scopes.contains(Scope.ADMIN) || (scope == Scope.READ && !scopes.isEmpty());
    }

    /** The service name may be plain, or encoded as in a document address. */
    public boolean may(Scope scope, String service) {
        String safe = FileNames.of(service);
        return has(scope)
                && (services.isEmpty() || services.stream().map(FileNames::of).anyMatch(safe::equals));
    }

    public void require(Scope scope) {
        if (!has(scope)) {
            throw new Denied("The key of " + owner + " does not have the scope \"" + scope.word()
                    + "\". Ask an admin for one that has it.");
        }
    }

    public void require(Scope scope, String service) {
        require(scope);
        if (!may(scope, service)) {
            throw new Denied("The key of " + owner + " is limited to " + String.join(", ", new TreeSet<>(services))
                    + ", so it may not " + scope.word() + " for " + service
                    + ". Check the name, or ask an admin for another key.");
        }
    }
}
