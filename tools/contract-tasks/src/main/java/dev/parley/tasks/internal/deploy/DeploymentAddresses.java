package dev.parley.tasks.internal.deploy;

import static dev.parley.internal.version.deployment.DeploymentEvent.LIVE_PREFIX;
import static dev.parley.internal.version.deployment.DeploymentEvent.PAST_PREFIX;

import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import java.util.Optional;

/** A deployment's document has one address while it is live, and another after it has ended. */
public final class DeploymentAddresses {
    private DeploymentAddresses() {}

    /** Returns the other of the two. Empty for any other document. */
    public static Optional<DocumentAddress> counterpart(DocumentAddress address) {
        boolean isLive = address.name().startsWith(LIVE_PREFIX);
        if (!address.kind().equals(DocumentKind.DEPLOYMENTS)
                || !(isLive || address.name().startsWith(PAST_PREFIX))) {
            return Optional.empty();
        }
        String name = (isLive ? PAST_PREFIX : LIVE_PREFIX) + address.name().substring(LIVE_PREFIX.length());
        return Optional.of(new DocumentAddress(address.service(), address.kind(), address.group(), name));
    }
}
