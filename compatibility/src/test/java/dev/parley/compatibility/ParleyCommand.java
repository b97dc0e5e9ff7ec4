package dev.parley.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** One run of the command line in this JVM. */
final class ParleyCommand implements AutoCloseable {
    private static final Pattern URL = Pattern.compile("\"url\": ?\"([^\"]+)\"");

    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    private final FutureTask<Integer> result;
    private final Thread thread;

    ParleyCommand(List<String> arguments) {
        result = new FutureTask<>(() -> Main.run(console(out, err), arguments.toArray(String[]::new)));
        thread = new Thread(result);
        thread.setDaemon(true);
        thread.start();
    }

    /** The parser of every command. */
    static CommandLine parser() {
        return Main.commandLine(console(new StringWriter(), new StringWriter()));
    }

    int exitStatus() throws Exception {
        return result.get(2, TimeUnit.MINUTES);
    }

    /** Waits until a server that was started with {@code --json} prints its URL. */
    String url() throws Exception {
        await(() -> result.isDone() || URL.matcher(out.toString()).find());
        return URL.matcher(out.toString())
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError("The server did not start: " + err))
                .group(1);
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (int waits = 0; !condition.call(); waits++) {
            assertThat(waits).as("waits of 20 ms").isLessThan(3_000);
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join(60_000);
        assertThat(thread.isAlive()).as("the command still runs").isFalse();
    }

    private static CommandConsole console(StringWriter out, StringWriter err) {
        return new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
    }
}
