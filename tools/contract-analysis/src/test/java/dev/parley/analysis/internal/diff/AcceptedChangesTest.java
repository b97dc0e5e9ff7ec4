package dev.parley.analysis.internal.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.spec.Spec;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptedChangesTest {
    private static final LocalDate TODAY = LocalDate.of(2030, 6, 15);
    private static final Change REMOVAL = Diff.between(
                    spec("{/a: {get: {operationId: getA, responses: {'204': {description: D}}}}}"), spec("{}"))
            .changes()
            .get(0);

    private static Spec spec(String paths) {
        return Spec.parse("{openapi: 3.0.3, info: {title: T, version: '1'}, paths: " + paths + "}");
    }

    private static AcceptedChanges parse(String text) {
        return AcceptedChanges.parse(text.replace("CODE", REMOVAL.code()).getBytes(UTF_8), "accepted.yaml", TODAY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            code: CODE, operation: getA, expires: 2030-06-15                | true  |
            code: CODE, operation: '*', expires: 2030-06-16                 | true  |
            code: CODE, operation: getA, expires: 2030-06-14                | false | expired on 2030-06-14
            code: CODE, operation: getB, expires: 2999-01-01                | false | matches no change
            code: CODE, expires: 2999-01-01                                 | false | matches no change
            code: CODE, operation: getA, where: other, expires: 2999-01-01  | false | matches no change
            code: port-changed, operation: getA, expires: 2999-01-01        | false | matches no change
            """)
    void anEntryAcceptsOnlyItsOwnChangeUntilTheEndOfItsLastDay(String entry, boolean accepts, String warning) {
        AcceptedChanges accepted = parse("- {reason: Agreed., " + entry + "}");

        assertThat(accepted.entryFor(REMOVAL).isPresent()).isEqualTo(accepts);
        assertThat(accepted.warnings(List.of(REMOVAL)))
                .hasSize(accepts ? 0 : 1)
                .allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code: CODE, expires: 2999-01-01                          | has no "reason"
            code: CODE, reason: R                                    | has no "expires"
            code: CODE, reason: R, expires: soon                     | Write a date
            code: port-chnged, reason: R, expires: 2999-01-01        | "port-changed"
            code: CODE, reason: R, expires: 2999-01-01, were: a      | has no key "were"
            code: CODE, reason: R, expires: 2999-01-01, where: [a]   | must be text
            """)
    void aWrongEntryIsAnErrorAtItsLine(String entry, String message) {
        assertThatThrownBy(() -> parse("# Ours.\n- {" + entry + "}"))
                .hasMessageContainingAll("accepted.yaml:2", message);
    }

    @Test
    void aFileWithOnlyCommentsAcceptsNothing() {
        assertThat(parse("# None at present.\n").entryFor(REMOVAL)).isEmpty();
    }
}
