package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.Optional;

/** A version pair with everything that blocks its deployment. */
record EvaluatedVersionPair(VersionPair pair, List<DeployBlocker> blockers) implements Pair {
    @Override
    public String consumer() {
        return pair.consumer().service();
    }

    @Override
    public String consumerVersion() {
        return pair.consumer().version();
    }

    @Override
    public String provider() {
        return pair.provider();
    }

    @Override
    public Optional<String> providerVersion() {
        return pair.providerVersion().map(PublishedVersion::version);
    }

    @Override
    public int fixtures() {
        return pair.fixtureResults().size();
    }

    @Override
    public int passed() {
        return (int) pair.fixtureResults().stream()
                .filter(fixtureResult -> fixtureResult.reasonCode().isEmpty())
                .count();
    }

    @Override
    public Verdict verdict() {
        return DeployBlocker.worstVerdict(blockers);
    }

    @Override
    public String toString() {
        return pair.consumer() + " -> " + provider()
                + providerVersion().map(version -> " " + version).orElse("") + ": " + verdict();
    }
}
