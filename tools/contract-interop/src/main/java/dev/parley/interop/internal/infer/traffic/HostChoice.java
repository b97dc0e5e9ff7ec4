package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.har.Hosts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Keeps the calls to the API's hosts in each file. These are the hosts that the user named, or else the spec's servers,
 * or else the busiest host.
 */
record HostChoice(List<String> named, Optional<OpenApi> spec, Assumptions assumptions) {
    List<Sample> of(String file, List<Sample> samples) {
        Map<String, List<Sample>> byHost =
                samples.stream().collect(Collectors.groupingBy(Sample::host, TreeMap::new, Collectors.toList()));
        Set<String> chosen = chosen(file, byHost);
        byHost.forEach((host, calls) -> {
            if (!chosen.contains(host)) {
                assumptions.add(
                        "Calls to other hosts are left out (choose with --host)", host + " (" + calls.size() + ")");
            }
        });
        return samples.stream().filter(sample -> chosen.contains(sample.host())).toList();
    }

    /** A Postman variable without a value can be any host, so the user's host names never exclude it. */
    private Set<String> chosen(String file, Map<String, List<Sample>> byHost) {
        Set<String> found = new TreeSet<>(Hosts.matching(
                byHost.keySet(), named.isEmpty() ? spec.map(Hosts::servers).orElse(List.of()) : named));
        named.stream().filter(byHost::containsKey).forEach(found::add);
        if (!found.isEmpty() || byHost.isEmpty()) {
            return found;
        }
        Comparator<List<Sample>> likeness = Comparator.comparingLong(this::documented)
                .thenComparingLong(HostChoice::pathsWithJson)
                .thenComparingInt(List::size);
        return byHost.entrySet().stream()
                .filter(host -> named.isEmpty()
                        || host.getKey().isEmpty()
                        || host.getKey().contains("{{"))
                .max(Map.Entry.comparingByValue(likeness))
                .map(host -> Set.of(host.getKey()))
                .orElseThrow(() -> new ParleyException(file + " has no call to an API at " + String.join(" or ", named)
                        + ". Its hosts are: " + Hosts.listed(byHost.keySet()) + "."));
    }

    private long documented(List<Sample> calls) {
        return spec.map(known -> calls.stream()
                        .filter(call ->
                                !known.router().methods(call.request().path()).isEmpty())
                        .count())
                .orElse(0L);
    }

    /** Analytics services get many calls, but on few paths, and their responses are nearly empty. */
    private static long pathsWithJson(List<Sample> calls) {
        return calls.stream()
                .filter(call -> !call.result().isEmpty())
                .map(call -> call.request().toString())
                .distinct()
                .count();
    }
}
