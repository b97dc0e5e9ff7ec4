package dev.parley.analysis.deploy;

import java.util.List;

/** The verdict of can-i-deploy, and its reasons. Only Parley implements this interface, which may gain methods. */
public interface Decision {
    /** The worst verdict among the reasons, or {@code YES} if there are no reasons. */
    Verdict verdict();

    /** Everything that blocks the deployment, worst first. */
    List<Reason> reasons();

    /** Each consumer and provider that would run together in the environment, if either is being deployed. */
    List<Pair> pairs();

    /** Sentences about what was not checked, such as a consumer that is not live in the environment. */
    List<String> notes();
}
