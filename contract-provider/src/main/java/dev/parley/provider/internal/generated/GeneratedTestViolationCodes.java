package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The violation codes that only generated tests report, and which of them are warnings. */
record GeneratedTestViolationCodes(Map<String, Boolean> warningOverrides) {
    static final String NO_RESPONSE = "no-answer";
    static final String SERVER_ERROR = "server-error";
    static final String ACCEPTED = "accepted";
    static final String REFUSED = "refused";
    static final String UNAUTHORIZED = "unauthorized";
    static final String LOST = "lost";
    static final String COERCED = "coerced";
    static final String DECLINED = "declined";
    static final String UNDECLARED_STATUS = "undeclared-status";
    static final String UNPROVEN = "unproven";

    /** These codes describe how the provider treated a request, and not what its response contains. */
    static final Set<String> ABOUT_REQUEST = Set.of(ACCEPTED, COERCED, SERVER_ERROR, REFUSED, DECLINED);

    private static final List<String> DEFAULT_FAILURES =
            List.of(NO_RESPONSE, SERVER_ERROR, ACCEPTED, REFUSED, UNAUTHORIZED, LOST);
    private static final List<String> DEFAULT_WARNINGS = List.of(COERCED, DECLINED, UNDECLARED_STATUS, UNPROVEN);

    static GeneratedTestViolationCodes of(OpenApiSpec spec, ProjectContext project) {
        List<String> codes = new ArrayList<>(DEFAULT_FAILURES);
        codes.addAll(DEFAULT_WARNINGS);
        Map<String, Boolean> overrides = new HashMap<>();
        for (Setting key : List.of(Setting.GENERATED_WARN, Setting.GENERATED_FAIL)) {
            for (String rule : project.list(key)) {
                String code = Text.before(rule, '@');
                if (!codes.contains(code)) {
                    throw new ParleyException(key + ": generated tests have no code \"" + code + "\"."
                            + NameSuggestions.hint(code, codes));
                }
                String name = Text.after(rule, '@');
                String operation = rule.contains("@") ? spec.operation(name).id() : "";
                overrides.put(code + "@" + operation, key == Setting.GENERATED_WARN);
            }
        }
        return new GeneratedTestViolationCodes(overrides);
    }

    /** Creates a violation for the status of a response. */
    RuleViolation statusViolation(String code, TestCaseExchange exchange, String expected) {
        Endpoint endpoint = exchange.endpoint();
        RuleViolation intended = exchange.intendedViolation();
        boolean isAboutIntended = code.equals(ACCEPTED) || code.equals(COERCED);
        Supplier<String> source = intended != null && isAboutIntended ? intended::source : endpoint.node()::location;
        String place = exchange.response() == null ? "answer" : "status";
        String actual = exchange.response() == null ? exchange.noResponseReason() : Integer.toString(exchange.status());
        return new RuleViolation(code, place, expected, actual, source, isWarning(code, endpoint));
    }

    boolean isWarning(String code, Endpoint endpoint) {
        return warningOverrides.getOrDefault(
                code + "@" + endpoint.id(), warningOverrides.getOrDefault(code + "@", DEFAULT_WARNINGS.contains(code)));
    }
}
