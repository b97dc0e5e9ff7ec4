package dev.parley.provider.internal.report;

import java.util.Optional;
import java.util.stream.Stream;

/** Tells the test JVMs of one build from those of an earlier one, whose results must not count. */
final class ThisBuild {
    static final String ID = find();

    private ThisBuild() {}

    /** The nearest Java process above this one is Maven, the Gradle daemon or the IDE; with none, this one is all. */
    private static String find() {
        ProcessHandle self = ProcessHandle.current();
        ProcessHandle build = Stream.iterate(
                        self.parent(), Optional::isPresent, process -> process.flatMap(ProcessHandle::parent))
                .flatMap(Optional::stream)
                .filter(process -> process.info().command().orElse("").matches("(?i).*[/\\\\]javaw?(\\.exe)?"))
                .findFirst()
                .orElse(self);
        // The start time is not used: on Linux two JVMs may work it out differently.
        return "process " + build.pid();
    }
}
