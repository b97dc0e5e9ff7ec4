package dev.parley.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Main;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of the command line in this JVM. */
final class ParleyCommand implements AutoCloseable {
    private static final Pattern URL = Pattern.compile("\"url\": ?\"([^\"]+)\"");

    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    private final FutureTask<Object> result;
    private final Thread thread;

    ParleyCommand(List<String> arguments) {
        result = new FutureTask<>(() -> callMain("run", out, err, arguments));
        thread = new Thread(result);
        thread.setDaemon(true);
        thread.start();
    }

    /** The parser of every command. */
    static CommandLine parser() throws ReflectiveOperationException {
        StringWriter unused = new StringWriter();
        return (CommandLine) callMain("commandLine", unused, unused, List.of());
    }

    int exitStatus() throws Exception {
        return (Integer) result.get(2, TimeUnit.MINUTES);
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

    /** Uses reflection because the class that holds the three streams is internal, and may be renamed. */
    private static Object callMain(String name, StringWriter out, StringWriter err, List<String> arguments)
            throws ReflectiveOperationException {
        Method method = Stream.of(Main.class.getMethods())
                .filter(candidate -> candidate.getName().equals(name) && candidate.getParameterCount() == 2)
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException("Main." + name + "(streams, arguments)"));
        Object streams = method.getParameterTypes()[0]
                .getConstructor(InputStream.class, PrintWriter.class, PrintWriter.class)
                .newInstance(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
        return method.invoke(null, streams, arguments.toArray(String[]::new));
    }
}
