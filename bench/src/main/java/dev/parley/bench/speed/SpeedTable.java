package dev.parley.bench.speed;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Prints the speed table: {@code NPM_FOLDER SCRATCH_FOLDER [GROUP...]}. */
public final class SpeedTable {
    private SpeedTable() {}

    public static void main(String[] arguments) throws Exception {
        BenchHarness bench = new BenchHarness(Path.of(arguments[0]), Path.of(arguments[1]));
        Map<String, Callable<List<SpeedTableRow>>> groups = new LinkedHashMap<>();
        groups.put("start", () -> ConsumerTestBenchmarks.start(bench));
        groups.put("tests", () -> ConsumerTestBenchmarks.laterTests(bench));
        groups.put("launch", () -> MockServerBenchmarks.launch(bench));
        groups.put("validate", ConsumerTestBenchmarks::validation);
        groups.put("throughput", () -> MockServerBenchmarks.throughput(bench));
        groups.put("store", () -> StoreBenchmarks.all(bench));
        groups.put("graph", () -> GraphBenchmarks.all(bench));
        groups.put("registry", () -> RegistryBenchmarks.all(bench));
        groups.put("memory", () -> MockServerBenchmarks.memory(bench));
        List<String> wanted = List.of(arguments).subList(2, arguments.length);
        if (!groups.keySet().containsAll(wanted)) {
            System.err.println("The groups are " + String.join(", ", groups.keySet()) + ".");
            System.exit(2);
        }
        System.out.println(SpeedTableRow.HEAD);
        for (Map.Entry<String, Callable<List<SpeedTableRow>>> group : groups.entrySet()) {
            if (wanted.isEmpty() || wanted.contains(group.getKey())) {
                group.getValue().call().forEach(System.out::println);
            }
        }
    }
}
