package dev.parley.bench.guard;

import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.guard.GuardMode;
import dev.parley.provider.guard.ServletGuard;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.jspecify.annotations.Nullable;

/** Measures one service's throughput with each guard mode, in several rounds, and prints the ratios to no guard. */
public final class GuardBench {
    private static final Logger APACHE = Logger.getLogger("org.apache");
    private static final int WARM_UP_ROUNDS = 3;

    private record Setup(String name, @Nullable ServletGuard guard, List<Measurement> measurements) {
        long count(GuardCounter counter) {
            return guard == null ? 0 : guard.count(counter);
        }
    }

    /** {@code checked} does not count the requests that were still queued when the time was up. */
    private record Measurement(long responses, long checked) {}

    private GuardBench() {}

    /** Arguments: the rounds (7), the seconds of each measurement (2), and the back end's milliseconds (0). */
    public static void main(String[] arguments) throws Exception {
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 7;
        Duration time = Duration.ofSeconds(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 2);
        int backEndMillis = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 0;
        List<Setup> setups = List.of(
                new Setup("no guard", null, new ArrayList<>()),
                new Setup("STRICT", guard(GuardMode.STRICT).build(), new ArrayList<>()),
                new Setup("SHADOW", guard(GuardMode.SHADOW).queueSize(1_000).build(), new ArrayList<>()),
                new Setup(
                        "SHADOW, cpuShare 1",
                        guard(GuardMode.SHADOW).cpuShare(1).build(),
                        new ArrayList<>()));
        Tomcat tomcat = serve(setups, backEndMillis);
        try {
            for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
                for (int i = 0; i < setups.size(); i++) {
                    int index = Math.floorMod(round + i, setups.size());
                    Measurement result =
                            measure(tomcat.getConnector().getLocalPort(), "/" + index, setups.get(index), time);
                    if (round >= 0) {
                        setups.get(index).measurements().add(result);
                    }
                }
            }
        } finally {
            tomcat.stop();
            tomcat.destroy();
        }
        System.out.println(
                "| guard | requests a second | of no guard | lowest and highest round | checked |\n|---|---|---|---|---|");
        setups.forEach(setup -> print(setup, setups.get(0), time));
    }

    private static ServletGuard.Builder guard(GuardMode mode) {
        return ServletGuard.builder("openapi.yaml").mode(mode);
    }

    private static Measurement measure(int port, String context, Setup setup, Duration time) throws Exception {
        long checkedBefore = setup.count(GuardCounter.CHECKED);
        long droppedBefore = setup.count(GuardCounter.DROPPED);
        long responses = CastleLoadGenerator.run(port, context, time);
        Measurement result = new Measurement(responses, setup.count(GuardCounter.CHECKED) - checkedBefore);
        // Wait for the queue to empty, so that it does not slow the next measurement.
        while (setup.guard() != null
                && setup.count(GuardCounter.CHECKED)
                                + setup.count(GuardCounter.DROPPED)
                                + setup.count(GuardCounter.ERRORS)
                        < checkedBefore + droppedBefore + responses) {
            Thread.sleep(20);
        }
        for (GuardCounter counter : List.of(
                GuardCounter.INVALID_REQUESTS,
                GuardCounter.INVALID_RESPONSES,
                GuardCounter.UNCHECKED_BODIES,
                GuardCounter.ERRORS)) {
            if (setup.count(counter) > 0) {
                throw new IllegalStateException(
                        setup.name() + " counted " + counter + ", so its figure would mean nothing.");
            }
        }
        return result;
    }

    private static void print(Setup setup, Setup plain, Duration time) {
        double[] ratios = IntStream.range(0, setup.measurements().size())
                .mapToDouble(round -> 100.0
                        * setup.measurements().get(round).responses()
                        / plain.measurements().get(round).responses())
                .sorted()
                .toArray();
        long responses =
                setup.measurements().stream().mapToLong(Measurement::responses).sum();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f%% | %.0f%% to %.0f%% | %.0f%% |%n",
                setup.name(),
                responses / ratios.length / time.toSeconds(),
                ratios[ratios.length / 2],
                ratios[0],
                ratios[ratios.length - 1],
                100.0
                        * setup.measurements().stream()
                                .mapToLong(Measurement::checked)
                                .sum()
                        / responses);
    }

    private static Tomcat serve(List<Setup> setups, int backEndMillis) throws Exception {
        APACHE.setLevel(Level.SEVERE);
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir("bench/guard/target/tomcat");
        tomcat.setPort(0);
        tomcat.getConnector()
                .setProperty("address", InetAddress.getLoopbackAddress().getHostAddress());
        tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1");
        for (int i = 0; i < setups.size(); i++) {
            Context context = tomcat.addContext("/" + i, null);
            Tomcat.addServlet(context, "castles", new CastleServlet(backEndMillis))
                    .addMapping("/castles/*");
            if (setups.get(i).guard() != null) {
                FilterDef filter = new FilterDef();
                filter.setFilterName("guard");
                filter.setFilter(setups.get(i).guard());
                context.addFilterDef(filter);
                FilterMap map = new FilterMap();
                map.setFilterName("guard");
                map.addURLPattern("/*");
                context.addFilterMap(map);
            }
        }
        tomcat.start();
        return tomcat;
    }
}
