package dev.parley.provider.internal.report;

import java.util.Optional;
import java.util.stream.Stream;

/** An id that all test JVMs of one build share, so that results from an earlier build can be ignored. */
final class CurrentBuildId {
    static final String VALUE = find();

    private CurrentBuildId() {}

    /** Uses the nearest ancestor Java process (Maven, the Gradle daemon or the IDE), or else this process. */
    private static String find() {
        ProcessHandle self = ProcessHandle.current();
        ProcessHandle build = Stream.iterate(
                        self.parent(), Optional::isPresent, process -> process.flatMap(ProcessHandle::parent))
                .flatMap(Optional::stream)
                .filter(process -> process.info().command().orElse("").matches("(?i).*[/\\\\]javaw?(\\.exe)?"))
                .findFirst()
                .orElse(self);
        // The start time is not used, because on Linux two JVMs may calculate it differently.
        return "process " + build.pid();
    }
}
