package dev.parley.analysis.deploy;

import dev.parley.internal.text.EnumNames;

/** The outcome of can-i-deploy, ordered from best to worst. */
public enum Verdict {
    /** All required approvals and results exist, and everything passed. */
    YES,
    /** Nothing failed, but a result, an approval or a provider is missing. Do not deploy on this verdict. */
    UNKNOWN,
    /** A check failed. */
    NO;

    /** The name in lower case, as the command line prints it. */
    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
