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
        Bench bench = new Bench(Path.of(arguments[0]), Path.of(arguments[1]));
        Map<String, Callable<List<Row>>> groups = new LinkedHashMap<>();
        groups.put("start", () -> TestRows.start(bench));
        groups.put("tests", () -> TestRows.further(bench));
        groups.put("launch", () -> ServerRows.launch(bench));
        groups.put("validate", TestRows::validation);
        groups.put("throughput", () -> ServerRows.throughput(bench));
        groups.put("store", () -> StoreRows.all(bench));
        groups.put("graph", () -> GraphRows.all(bench));
        groups.put("registry", () -> RegistryRows.all(bench));
        groups.put("memory", () -> ServerRows.memory(bench));
        List<String> wanted = List.of(arguments).subList(2, arguments.length);
        if (!groups.keySet().containsAll(wanted)) {
            System.err.println("The groups are " + String.join(", ", groups.keySet()) + ".");
            System.exit(2);
        }
        System.out.println(Row.HEAD);
        for (Map.Entry<String, Callable<List<Row>>> group : groups.entrySet()) {
            if (wanted.isEmpty() || wanted.contains(group.getKey())) {
                group.getValue().call().forEach(System.out::println);
            }
        }
    }
}
