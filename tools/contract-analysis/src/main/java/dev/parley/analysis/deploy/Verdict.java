package dev.parley.analysis.deploy;

import java.util.Locale;

/** The answer to "can I deploy?", from best to worst. */
public enum Verdict {
    /** All that is needed is there, and has passed. */
    YES,
    /** Nothing has failed, but a result, an approval or a provider is missing. It is no reason to deploy. */
    UNKNOWN,
    /** Something has failed. */
    NO;

    /** In lower case, as the command line prints it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
