package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.VersionPair.FixtureResult;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.Optional;

/** A version pair with its verdict, as users see it. */
record EvaluatedVersionPair(
        String consumer,
        String consumerVersion,
        String provider,
        Optional<String> providerVersion,
        int fixtures,
        int passed,
        Verdict verdict)
        implements Pair {
    static Pair of(VersionPair pair, List<DeployBlocker> blockers) {
        List<FixtureResult> results = pair.fixtureResults();
        return new EvaluatedVersionPair(
                pair.consumer().service(),
                pair.consumer().version(),
                pair.provider(),
                pair.providerVersion().map(PublishedVersion::version),
                results.size(),
                (int) results.stream().filter(one -> one.reasonCode().isEmpty()).count(),
                DeployBlocker.worstVerdict(blockers));
    }

    @Override
    public String toString() {
        String version = providerVersion.map(known -> " " + known).orElse("");
        return consumer + " " + consumerVersion + " -> " + provider + version + ": " + verdict;
    }
}
