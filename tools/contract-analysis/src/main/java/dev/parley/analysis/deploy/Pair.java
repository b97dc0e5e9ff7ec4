package dev.parley.analysis.deploy;

import java.util.Optional;

/** A consumer's version with a provider's. Only Parley implements this interface, which may gain methods. */
public interface Pair {
    String consumer();

    String consumerVersion();

    String provider();

    /** Empty if the provider is not live there. */
    Optional<String> providerVersion();

    /** How many fixtures the consumer relies on there. */
    int fixtures();

    /** How many of them are approved, and passed by the provider's version. */
    int passed();

    Verdict verdict();
}
