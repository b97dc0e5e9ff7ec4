package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.generated.Case.Due;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the violations in the response to one generated request, without comparing it to other responses. */
record Judge(Checker checker, Levels levels) {
    List<Fault> faults(Trial trial) {
        Response answer = trial.answer();
        if (answer == null) {
            return List.of(levels.fault(Levels.NO_ANSWER, trial, "a response"));
        }
        if (answer.status() >= 500) {
            return List.of(
                    levels.fault(Levels.SERVER_ERROR, trial, trial.of().isValid() ? "no server error" : "a 4xx"));
        }
        List<Fault> faults = new ArrayList<>();
        if (!trial.of().isValid() && trial.wasAccepted()) {
            faults.add(
                    levels.fault(trial.of().due() == Due.REFUSAL ? Levels.ACCEPTED : Levels.COERCED, trial, "a 4xx"));
        }
        for (Fault fault : ofAnswer(trial, answer)) {
            faults.add(
                    fault.code().equals(Codes.STATUS) && !trial.wasAccepted()
                            ? levels.fault(Levels.UNDECLARED_STATUS, trial, fault.expected())
                            : fault);
        }
        return faults;
    }

    boolean fits(Trial trial, List<Fault> faults) {
        return trial.status() > 0
                && trial.status() < 500
                && !Fault.anyFails(faults)
                && faults.stream().noneMatch(fault -> fault.code().equals(Levels.UNDECLARED_STATUS));
    }

    /**
     * Returns a key that is equal for repeats of a violation. A violation inside a response counts once, whichever
     * request caused it.
     */
    static String kind(Fault fault, Trial trial) {
        boolean isOfCase = Set.of(Levels.ACCEPTED, Levels.COERCED, Levels.SERVER_ERROR, Levels.REFUSED, Levels.DECLINED)
                .contains(fault.code());
        return fault.code() + " " + trial.status() + " "
                + (isOfCase ? trial.of().title() : fault.place().replaceAll("\\[\\d+\\]", "[]"));
    }

    private List<Fault> ofAnswer(Trial trial, Response answer) {
        return checker.response(trial.sent().endpoint(), trial.sent().request().method(), answer);
    }
}
