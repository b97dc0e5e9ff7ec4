package dev.parley.provider.internal.replay;

import dev.parley.fixture.Fixture;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.state.StateMethodSnippets;
import java.util.List;
import java.util.Set;

/** Hints on what to do after a failed replay, worded for Java or for a task's options. */
public enum ReplayFailureHints {
    IN_JAVA,
    WITH_OPTIONS;

    public static String draftsProposed(List<? extends Fixture> drafts) {
        return "Proposed " + Text.count(drafts.size(), "draft") + " from real responses. See `parley fixtures review`.";
    }

    String nothingVerified() {
        return "If that is intended, "
                + javaOrOptions("set " + Setting.ALLOW_EMPTY + "=true.", "use the option \"allowEmpty\".");
    }

    String missingStateHandler(Fixture.State state, Set<String> handled) {
        String snippet =
                StateMethodSnippets.forState(state.name(), state.params().keySet());
        String inJava = NameSuggestions.hint(state.name(), handled) + " Add:\n\n" + indented(snippet);
        String withOptions =
                " Give the option \"statesUrl\", where the provider sets up the state that is posted to it.";
        return "The state \"" + state.name() + "\" has no handler." + javaOrOptions(inJava, withOptions);
    }

    /** @param unknownOperations the operations that have a handler but are not in the spec */
    String missingData(String operation, List<String> pathParams, List<String> unknownOperations) {
        String typo = NameSuggestions.nearest(operation, unknownOperations)
                .map(id -> " A handler names \"" + id + "\", which the spec does not have.")
                .orElse("");
        return "The provider does not seem to have the data for this request."
                + javaOrOptions(
                        typo + " Add:\n\n" + indented(StateMethodSnippets.forOperation(operation, pathParams)),
                        " Seed it, or have the consumer name a state with given(...).");
    }

    String credentialsRejected() {
        return "A fixture contains no credentials. Supply ones that the provider accepts, as with "
                + javaOrOptions("header(\"Authorization\", ...).", "the option \"header\" \"Authorization: ...\".");
    }

    String credentialsUnexpectedlyAccepted() {
        return "Your credentials were sent, because this fixture was recorded with credentials and tests more than authentication. Make them invalid in its state handler"
                + javaOrOptions(", or choose others by replay.fixture().", ".");
    }

    static String unexpectedlyFound() {
        return "Each fixture is replayed alone. If its test deleted this first, record it with stateful = true, or give the request a state of its own.";
    }

    String basePathAdded(String base) {
        return "The spec's base path " + base + " was added to the URL. If the provider serves without it, "
                + javaOrOptions("set " + Setting.BASE_PATH + "=/.", "set the option \"basePath\" to /.");
    }

    String operationRemoved(Fixture fixture) {
        return "Put the operation back. If it is no longer needed, run `parley fixtures deprecate " + fixture.id()
                + "`.";
    }

    private String javaOrOptions(String inJava, String withOptions) {
        return this == IN_JAVA ? inJava : withOptions;
    }

    private static String indented(String code) {
        return code.indent(2).stripTrailing();
    }
}
