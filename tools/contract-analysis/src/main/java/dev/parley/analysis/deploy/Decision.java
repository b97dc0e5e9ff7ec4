package dev.parley.analysis.deploy;

import java.util.List;

/** A verdict, with its grounds. Only Parley implements this interface, which may gain methods. */
public interface Decision {
    /** The worst of its reasons, and yes without any. */
    Verdict verdict();

    /** All that stands in the way, worst first. */
    List<Reason> reasons();

    /** Each pair that would meet in the environment, and of which a side is being deployed. */
    List<Pair> pairs();

    /** Sentences on what was not judged, such as a consumer that is not live there. */
    List<String> notes();
}
