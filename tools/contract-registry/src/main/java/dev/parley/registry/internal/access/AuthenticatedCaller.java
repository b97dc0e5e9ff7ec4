package dev.parley.registry.internal.access;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import java.util.Set;
import java.util.TreeSet;

/** The owner and permissions of a request's access key. It may change the data of its services, or of all if none. */
public record AuthenticatedCaller(String keyId, String owner, Set<AccessScope> scopes, Set<String> services) {
    /** The caller of a route that needs no key. */
    public static final AuthenticatedCaller ANONYMOUS = new AuthenticatedCaller("", "", Set.of(), Set.of());

    /** A caller with all permissions and no key, such as the user of a local folder. */
    public static AuthenticatedCaller trusted(String owner) {
        return new AuthenticatedCaller("", owner, Set.of(AccessScope.ADMIN), Set.of());
    }

    public boolean hasScope(AccessScope scope) {
        return scopes.contains(scope)
                || scopes.contains(AccessScope.ADMIN)
                || (scope == AccessScope.READ && !scopes.isEmpty());
    }

    /** The service name may be plain, or encoded as in a document address. */
    public boolean isAllowed(AccessScope scope, String service) {
        boolean isListed = services.stream().map(SafeFileNames::of).anyMatch(SafeFileNames.of(service)::equals);
        return hasScope(scope) && (services.isEmpty() || isListed);
    }

    public void require(AccessScope scope) {
        if (!hasScope(scope)) {
            throw new AccessDeniedException("The key of " + owner + " does not have the scope \"" + EnumNames.of(scope)
                    + "\". Ask an admin for one that has it.");
        }
    }

    public void require(AccessScope scope, String service) {
        require(scope);
        if (!isAllowed(scope, service)) {
            throw new AccessDeniedException(
                    "The key of " + owner + " is limited to " + String.join(", ", new TreeSet<>(services))
                            + ", so it may not " + EnumNames.of(scope) + " for " + service
                            + ". Check the name, or ask an admin for another key.");
        }
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("id", keyId).put("owner", owner);
        scopes.stream().sorted().map(EnumNames::of).forEach(json.putArray("scopes")::add);
        services.stream().sorted().forEach(json.putArray("services")::add);
        return json;
    }
}
