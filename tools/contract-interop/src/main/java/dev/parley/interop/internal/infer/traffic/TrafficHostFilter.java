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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps each file's calls to the API: to the user's hosts, or else the spec's servers, or else the busiest host. */
record TrafficHostFilter(List<String> userHosts, Optional<OpenApiSpec> spec, InferenceAssumptions assumptions) {
    List<TrafficSample> filter(String file, List<TrafficSample> samples) {
        Map<String, List<TrafficSample>> byHost =
                new TreeMap<>(samples.stream().collect(Collectors.groupingBy(TrafficSample::host)));
        Set<String> chosen = selectHosts(file, byHost);
        byHost.forEach((host, calls) -> {
            if (!chosen.contains(host)) {
                String message = "Calls to other hosts are left out (choose with the option \"host\")";
                assumptions.add(message, host + " (" + calls.size() + ")");
            }
        });
        return samples.stream().filter(sample -> chosen.contains(sample.host())).toList();
    }

    /** A Postman variable without a value can be any host, so the user's host names never exclude it. */
    private Set<String> selectHosts(String file, Map<String, List<TrafficSample>> byHost) {
        List<String> wanted =
                userHosts.isEmpty() ? spec.map(HarHostSelector::serverUrls).orElse(List.of()) : userHosts;
        Set<String> found = HarHostSelector.matching(byHost.keySet(), wanted);
        userHosts.stream().filter(byHost::containsKey).forEach(found::add);
        if (!found.isEmpty() || byHost.isEmpty()) {
            return found;
        }
        Comparator<List<TrafficSample>> apiLikelihood = Comparator.comparingLong(this::countDocumentedCalls)
                .thenComparingLong(TrafficHostFilter::countPathsWithJson)
                .thenComparingInt(List::size);
        return byHost.keySet().stream()
                .filter(host -> userHosts.isEmpty() || host.isEmpty() || host.contains("{{"))
                .max(Comparator.comparing(byHost::get, apiLikelihood))
                .map(Set::of)
                .orElseThrow(() -> new ParleyException(file + " has no call to an API at " + String.join(" or ", wanted)
                        + ". Its hosts are: " + HarHostSelector.formatHosts(byHost.keySet()) + "."));
    }

    private long countDocumentedCalls(List<TrafficSample> calls) {
        Stream<String> paths = calls.stream().map(call -> call.request().path());
        return spec.isEmpty()
                ? 0
                : paths.filter(path -> !spec.get().router().methods(path).isEmpty())
                        .count();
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
