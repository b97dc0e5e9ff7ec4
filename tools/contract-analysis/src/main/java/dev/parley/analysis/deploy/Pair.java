package dev.parley.analysis.deploy;

import java.util.Optional;

/** A consumer version and a provider version. Only Parley implements this interface, which may gain methods. */
public interface Pair {
    String consumer();

    String consumerVersion();

    String provider();

    /** Empty if the provider is not live in the environment. */
    Optional<String> providerVersion();

    /** The number of this provider's fixtures that the consumer relies on in the environment. */
    int fixtures();

    /** The number of those fixtures that are approved and that the provider version passed. */
    int passed();

    Verdict verdict();
}
