package dev.parley.manifest.internal.runtime;

import dev.parley.internal.fixture.StoredFixture;

/** What can be compared. A file of facts has the same names for its keys. */
public enum Check {
    PORTS,
    PATHS,
    HEALTH,
    METRICS,
    CONFIGURATION,
    IMAGE,
    REPLICAS;

    @Override
    public String toString() {
        return StoredFixture.word(this);
    }
}
