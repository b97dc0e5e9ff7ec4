package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.har.HarHostSelector;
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
record TrafficHostFilter(List<String> userHosts, Optional<OpenApiSpec> spec, InferenceAssumptions assumptions) {
    List<TrafficSample> filter(String file, List<TrafficSample> samples) {
        Map<String, List<TrafficSample>> byHost =
                samples.stream().collect(Collectors.groupingBy(TrafficSample::host, TreeMap::new, Collectors.toList()));
        Set<String> chosen = selectHosts(file, byHost);
        byHost.forEach((host, calls) -> {
            if (!chosen.contains(host)) {
                assumptions.add(
                        "Calls to other hosts are left out (choose with the option \"host\")",
                        host + " (" + calls.size() + ")");
            }
        });
        return samples.stream().filter(sample -> chosen.contains(sample.host())).toList();
    }

    /** A Postman variable without a value can be any host, so the user's host names never exclude it. */
    private Set<String> selectHosts(String file, Map<String, List<TrafficSample>> byHost) {
        Set<String> found = new TreeSet<>(HarHostSelector.matching(
                byHost.keySet(),
                userHosts.isEmpty() ? spec.map(HarHostSelector::serverUrls).orElse(List.of()) : userHosts));
        userHosts.stream().filter(byHost::containsKey).forEach(found::add);
        if (!found.isEmpty() || byHost.isEmpty()) {
            return found;
        }
        Comparator<List<TrafficSample>> apiLikelihood = Comparator.comparingLong(this::countDocumentedCalls)
                .thenComparingLong(TrafficHostFilter::countPathsWithJson)
                .thenComparingInt(List::size);
        return byHost.entrySet().stream()
                .filter(host -> userHosts.isEmpty()
                        || host.getKey().isEmpty()
                        || host.getKey().contains("{{"))
                .max(Map.Entry.comparingByValue(apiLikelihood))
                .map(host -> Set.of(host.getKey()))
                .orElseThrow(
                        () -> new ParleyException(file + " has no call to an API at " + String.join(" or ", userHosts)
                                + ". Its hosts are: " + HarHostSelector.formatHosts(byHost.keySet()) + "."));
    }

    private long countDocumentedCalls(List<TrafficSample> calls) {
        return spec.map(known -> calls.stream()
                        .filter(call ->
                                !known.router().methods(call.request().path()).isEmpty())
                        .count())
                .orElse(0L);
    }

    /** Analytics services get many calls, but on few paths, and their responses are nearly empty. */
    private static long countPathsWithJson(List<TrafficSample> calls) {
        return calls.stream()
                .filter(call -> !call.successJson().isEmpty())
                .map(call -> call.request().toString())
                .distinct()
                .count();
    }
}
