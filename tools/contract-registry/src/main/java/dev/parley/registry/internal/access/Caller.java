package dev.parley.registry.internal.access;

import dev.parley.internal.store.FileNames;
import java.util.Set;
import java.util.TreeSet;

/**
 * The holder of a key.
 *
 * @param services the only ones that it may change things for; if empty, any
 */
public record Caller(String keyId, String owner, Set<Scope> scopes, Set<String> services) {
    /** Who comes to a route that is open to all. */
    public static final Caller NOBODY = new Caller("", "", Set.of(), Set.of());

    /** One who needs no key, such as the user of a local folder. */
    public static Caller trusted(String owner) {
        return new Caller("", owner, Set.of(Scope.ADMIN), Set.of());
    }

    public boolean has(Scope scope) {
        return scopes.contains(scope) || scopes.contains(Scope.ADMIN) || (scope == Scope.READ && !scopes.isEmpty());
    }

    /** The service's name may be as users spell it, or as in an address. */
    public boolean may(Scope scope, String service) {
        String safe = FileNames.of(service);
        return has(scope)
                && (services.isEmpty() || services.stream().map(FileNames::of).anyMatch(safe::equals));
    }

    public void require(Scope scope) {
        if (!has(scope)) {
            throw new Denied("The key of " + owner + " lacks the scope \"" + scope.word()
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
