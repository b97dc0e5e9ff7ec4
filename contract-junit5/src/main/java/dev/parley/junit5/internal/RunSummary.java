package dev.parley.junit5.internal;

import dev.parley.internal.text.Text;
import dev.parley.mock.internal.Recording;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts a run's new drafts, and says once at its end how to review them. */
final class RunSummary implements Resource {
    private final Map<String, Integer> draftsByCommand = new ConcurrentHashMap<>();

    void add(Recording recording) {
        recording.store().forEach((command, drafts) -> draftsByCommand.merge(command, drafts, Integer::sum));
    }

    @Override
    public void close() {
        draftsByCommand.forEach((command, drafts) -> System.err.println(
                Text.printable("parley: " + Text.count(drafts, "new draft") + ". To review: " + command)));
        draftsByCommand.clear();
    }
}
