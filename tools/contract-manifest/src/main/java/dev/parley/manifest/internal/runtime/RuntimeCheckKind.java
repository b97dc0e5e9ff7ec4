package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.EnumNames;

/** The parts of a manifest that can be compared with a running service. They are also the keys of a facts file. */
public enum RuntimeCheckKind {
    PORTS,
    PATHS,
    HEALTH,
    METRICS,
    CONFIGURATION,
    IMAGE,
    REPLICAS;

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
