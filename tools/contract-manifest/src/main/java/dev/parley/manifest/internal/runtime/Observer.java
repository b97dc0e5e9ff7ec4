package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import dev.parley.manifest.internal.Manifest;
import java.util.List;
import java.util.Optional;

/** A source of observations about a running service. It returns "unknown" for anything that it cannot observe. */
public abstract sealed class Observer permits Facts, LiveService {
    abstract Sighting port(Manifest.Interface way);

    /** Returns one observation for each operation, in the same order. */
    abstract List<Sighting> operations(Manifest.Interface way, List<Endpoint> operations);

    /** Observes the health or metrics endpoint. */
    abstract Sighting probe(Check check, Manifest.Interface way, Optional<String> path);

    Sighting settings(List<String> required) {
        return unseen(Check.CONFIGURATION);
    }

    Sighting image(String declared) {
        return unseen(Check.IMAGE);
    }

    Sighting replicas(Manifest.Scaling scaling) {
        return unseen(Check.REPLICAS);
    }

    static Sighting unseen(Check check) {
        return Sighting.unknown("Not observed. Give \"" + check + "\" in a file of --facts.");
    }
}
