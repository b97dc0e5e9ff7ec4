package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Verdict;

/** The reasons why can-i-deploy does not say yes. Each name, in lower case with dashes, is a stable code. */
enum ReasonCode {
    FAILED(Verdict.NO, false),
    REJECTED(Verdict.NO, false),
    SPEC_BREAKS(Verdict.NO, false),
    OUT_OF_RANGE(Verdict.NO, false),
    UNKNOWN_KIND(Verdict.UNKNOWN, false),
    UNKNOWN_PROTOCOL(Verdict.UNKNOWN, false),
    NO_PROVIDER(Verdict.UNKNOWN, true),
    NO_APPROVAL(Verdict.UNKNOWN, true),
    NEVER_APPROVED(Verdict.UNKNOWN, false),
    REJECTED_CALL(Verdict.UNKNOWN, false),
    NO_RESULT(Verdict.UNKNOWN, true),
    NO_SEMVER(Verdict.UNKNOWN, false),
    NO_SPEC(Verdict.UNKNOWN, false),
    SPEC_MAY_BREAK(Verdict.UNKNOWN, false),
    INTERFACE_GONE(Verdict.UNKNOWN, false);

    final Verdict verdict;

    /** Whether someone else's work can resolve it, so that waiting may help. */
    final boolean isTemporary;

    ReasonCode(Verdict verdict, boolean isTemporary) {
        this.verdict = verdict;
        this.isTemporary = isTemporary;
    }
}
