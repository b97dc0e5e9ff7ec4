package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.text.EnumNames;
import java.util.Comparator;
import java.util.List;

/** One problem that blocks a deployment, with its message and next step. */
record DeployBlocker(ReasonCode reasonCode, String message, List<String> details, String next) implements Reason {

    /** Formats a change as one line of the details. */
    static String detail(Change change) {
        String operation = change.operation().map(id -> id + " ").orElse("");
        return operation + change.where() + ": " + change.message() + " [" + change.code() + "]";
    }

    @Override
    public String code() {
        return EnumNames.of(reasonCode);
    }

    @Override
    public Verdict verdict() {
        return reasonCode.verdict;
    }

    static Verdict worstVerdict(List<? extends Reason> reasons) {
        return reasons.stream()
                .map(Reason::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.YES);
    }

    @Override
    public String toString() {
        return message + " " + next;
    }
}
