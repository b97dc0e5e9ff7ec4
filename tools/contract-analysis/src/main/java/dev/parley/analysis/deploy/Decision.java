package dev.parley.analysis.deploy;

import java.util.List;

/**
 * The result of can-i-deploy: a verdict and its reasons. Only Parley implements this interface, which may gain methods.
 */
public interface Decision {
    /** The worst verdict among the reasons, or {@code YES} if there are no reasons. */
    Verdict verdict();

    /** Everything that blocks the deployment, worst first. */
    List<Reason> reasons();

    /**
     * Each consumer and provider that would run together in the environment, where at least one of the two is being
     * deployed.
     */
    List<Pair> pairs();

    /** Sentences about what was not checked, such as a consumer that is not live in the environment. */
    List<String> notes();
}
