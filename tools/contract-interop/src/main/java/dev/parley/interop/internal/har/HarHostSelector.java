package dev.parley.interop.internal.har;

import dev.parley.ParleyException;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which hosts of a HAR file are the provider's. */
public final class HarHostSelector {
    private static final Pattern HOST = Pattern.compile("(?:[^/]*//)([^/?#]+).*");

    private HarHostSelector() {}

    /**
     * Returns the hosts that the user named. Without those, returns the spec's servers, or else the only host that
     * received a request for a path of the spec.
     */
    static Set<String> selectProviderHosts(
            String file, List<HarEntry> entries, List<String> userHosts, OpenApiSpec spec) {
        Set<String> all = entries.stream().map(HarEntry::host).collect(Collectors.toCollection(TreeSet::new));
        if (!userHosts.isEmpty()) {
            Set<String> found = matching(all, userHosts);
            if (found.isEmpty()) {
                throw new ParleyException(file + " has no request to " + String.join(" or ", userHosts)
                        + ". Its hosts are: " + formatHosts(all) + ".");
            }
            return found;
        }
        Set<String> hostsWithSpecPaths = entries.stream()
                .filter(entry -> !entry.host().endsWith(":")
                        && !spec.router()
                                .methods(entry.exchange().request().path())
                                .isEmpty())
                .map(HarEntry::host)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> declared = matching(hostsWithSpecPaths, serverUrls(spec));
        if (declared.isEmpty() && hostsWithSpecPaths.size() > 1) {
            throw new ParleyException(file + " has requests for paths of " + spec.name()
                    + " to several hosts, and none is among its servers: " + formatHosts(hostsWithSpecPaths)
                    + ". Name the provider's host with the option \"host\".");
        }
        return declared.isEmpty() ? hostsWithSpecPaths : declared;
    }

    /** Returns the URLs of the spec's servers that include a host. */
    public static List<String> serverUrls(OpenApiSpec spec) {
        Stream<String> urls = spec.operations().stream()
                .flatMap(endpoint -> endpoint.servers().items().stream())
                .map(server -> server.text("url"))
                .filter(url -> url.contains("//"));
        return Stream.concat(urls, Stream.of(spec.documents().root().text("host")))
                .distinct()
                .toList();
    }

    /** Returns the hosts that match one of {@code hostsOrUrls}. */
    public static Set<String> matching(Set<String> hosts, List<String> hostsOrUrls) {
        List<Pattern> patterns = hostsOrUrls.stream()
                .map(HarHostSelector::pattern)
                .flatMap(Optional::stream)
                .toList();
        return hosts.stream()
                .filter(host -> patterns.stream()
                        .anyMatch(pattern -> pattern.matcher(host).matches()))
                .collect(Collectors.toSet());
    }

    /**
     * A server variable matches any text, and a host without a port matches any port. Returns empty for a host that
     * consists only of variables.
     */
    private static Optional<Pattern> pattern(String hostOrUrl) {
        Matcher url = HOST.matcher(hostOrUrl);
        String host = (url.matches() ? url.group(1) : hostOrUrl)
                .toLowerCase(Locale.ROOT)
                .replaceFirst(":(80|443|\\{[^}]*})$", "");
        List<String> literals = List.of(host.split("\\{[^}]*}", -1));
        if (String.join("", literals).replace(".", "").isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Pattern.compile(
                literals.stream().map(Pattern::quote).collect(Collectors.joining("[^:]+")) + "(:\\d+)?"));
    }

    public static String formatHosts(Set<String> hosts) {
        return hosts.isEmpty() ? "none" : Text.shorten(String.join(", ", hosts), 500);
    }
}
