package dev.parley.cli.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.parley.cli.internal.CliProject.Run;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code parley serve} on a thread, until it is closed. */
final class ServedRegistry implements AutoCloseable {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();
    final String url;

    private final Thread thread;

    ServedRegistry(Path data, String... flags) throws InterruptedException {
        String[] more =
                Stream.concat(Stream.of(data.toString()), Stream.of(flags)).toArray(String[]::new);
        thread = new Thread(() -> CommandRunner.run(out, err, "serve --port 0 --data", more));
        thread.start();
        while (!out.toString().endsWith("\n")) {
            thread.join(10);
            assertThat(thread.isAlive()).as("%s", err).isTrue();
        }
        url = find("http://[\\d.:]+");
    }

    /** The first match in what it printed. */
    String find(String regex) {
        return Pattern.compile(regex)
                .matcher(out.toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    Run as(String token, String line, String... more) {
        return CommandRunner.run(
                line,
                Stream.concat(Stream.of(more), Stream.of("--store", url, "-Dparley.token=" + token))
                        .toArray(String[]::new));
    }

    @Override
    public void close() {
        thread.interrupt();
        assertThatCode(thread::join).doesNotThrowAnyException();
    }
}
