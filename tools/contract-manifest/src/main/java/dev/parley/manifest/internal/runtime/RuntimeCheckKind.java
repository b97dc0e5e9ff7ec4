package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.EnumNames;

/**
 * The parts of a manifest that can be compared with a running service. A facts file uses the same names as its keys.
 */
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
