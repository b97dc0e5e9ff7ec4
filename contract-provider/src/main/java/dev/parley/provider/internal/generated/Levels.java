package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The violation codes that only generated tests report, and which of them are warnings. */
record Levels(Map<String, Boolean> warns) {
    static final String NO_ANSWER = "no-answer";
    static final String SERVER_ERROR = "server-error";
    static final String ACCEPTED = "accepted";
    static final String REFUSED = "refused";
    static final String UNAUTHORIZED = "unauthorized";
    static final String LOST = "lost";
    static final String COERCED = "coerced";
    static final String DECLINED = "declined";
    static final String UNDECLARED_STATUS = "undeclared-status";
    static final String UNPROVEN = "unproven";

    private static final List<String> FAILURES =
            List.of(NO_ANSWER, SERVER_ERROR, ACCEPTED, REFUSED, UNAUTHORIZED, LOST);
    private static final List<String> WARNINGS = List.of(COERCED, DECLINED, UNDECLARED_STATUS, UNPROVEN);

    static Levels of(OpenApi spec, ProjectContext settings) {
        List<String> codes = Stream.concat(FAILURES.stream(), WARNINGS.stream()).toList();
        Map<String, Boolean> warns = new HashMap<>();
        for (Setting key : List.of(Setting.GENERATED_WARN, Setting.GENERATED_FAIL)) {
            for (String rule : settings.list(key)) {
                String code = Text.before(rule, '@');
                if (!codes.contains(code)) {
                    throw new ParleyException(
                            key + ": generated tests have no code \"" + code + "\"." + Nearest.hint(code, codes));
                }
                warns.put(
                        code + "@"
                                + (rule.contains("@")
                                        ? spec.operation(Text.after(rule, '@')).id()
                                        : ""),
                        key == Setting.GENERATED_WARN);
            }
        }
        return new Levels(warns);
    }

    /** Creates a violation for the status of a response. */
    Fault fault(String code, Trial trial, String expected) {
        Endpoint endpoint = trial.sent().endpoint();
        Fault planted = trial.planted();
        boolean isAboutPlanted = code.equals(ACCEPTED) || code.equals(COERCED);
        return new Fault(
                code,
                trial.answer() == null ? "answer" : "status",
                expected,
                trial.answer() == null ? trial.mishap() : Integer.toString(trial.status()),
                planted != null && isAboutPlanted ? planted.origin() : endpoint.node()::location,
                onlyWarns(code, endpoint));
    }

    boolean onlyWarns(String code, Endpoint endpoint) {
        return warns.getOrDefault(code + "@" + endpoint.id(), warns.getOrDefault(code + "@", WARNINGS.contains(code)));
    }
}
