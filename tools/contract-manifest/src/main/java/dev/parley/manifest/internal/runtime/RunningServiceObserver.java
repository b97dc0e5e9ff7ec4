package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Interface;
import java.util.List;
import java.util.Optional;

/** A source of observations about a running service. It returns "unknown" for anything that it cannot observe. */
public abstract sealed class RunningServiceObserver permits FactsFileObserver, NetworkServiceObserver {
    abstract RuntimeObservation observePort(Interface iface);

    /** Returns one observation for each operation, in the same order. */
    abstract List<RuntimeObservation> observeOperations(Interface iface, List<Endpoint> operations);

    /** Observes the health or metrics endpoint. */
    abstract RuntimeObservation observeProbe(RuntimeCheckKind check, Interface iface, Optional<String> path);

    RuntimeObservation observeSettings(List<String> required) {
        return notObserved(RuntimeCheckKind.CONFIGURATION);
    }

    RuntimeObservation observeImage(String declared) {
        return notObserved(RuntimeCheckKind.IMAGE);
    }

    RuntimeObservation observeReplicas(ServiceManifest.Scaling scaling) {
        return notObserved(RuntimeCheckKind.REPLICAS);
    }

    static RuntimeObservation notObserved(RuntimeCheckKind check) {
        return RuntimeObservation.unknown("Not observed. Give \"" + check + "\" in a file for the option \"facts\".");
    }
}
