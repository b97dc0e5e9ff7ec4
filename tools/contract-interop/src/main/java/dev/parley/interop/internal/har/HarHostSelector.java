package dev.parley.interop.internal.har;

import dev.parley.ParleyException;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which hosts of a HAR file are the provider's. */
public final class HarHostSelector {
    private static final Pattern HOST = Pattern.compile("(?:[^/]*//)([^/?#]+).*");

    private HarHostSelector() {}

    /** Returns the user's hosts, or else the spec's servers, or else the only host that was asked for a spec path. */
    static Set<String> select(String file, List<HarEntry> entries, List<String> userHosts, OpenApiSpec spec) {
        Set<String> all = entries.stream().map(HarEntry::host).collect(Collectors.toCollection(TreeSet::new));
        if (!userHosts.isEmpty()) {
            Set<String> found = matching(all, userHosts);
            if (found.isEmpty()) {
                throw new ParleyException(file + " has no request to " + String.join(" or ", userHosts)
                        + ". Its hosts are: " + formatHosts(all) + ".");
            }
            return found;
        }
        Set<String> withSpecPaths = entries.stream()
                .filter(entry -> !spec.router().methods(entry.request().path()).isEmpty())
                .map(HarEntry::host)
                .filter(host -> !host.endsWith(":"))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> declared = matching(withSpecPaths, serverUrls(spec));
        if (declared.isEmpty() && withSpecPaths.size() > 1) {
            throw new ParleyException(file + " has requests for paths of " + spec.name()
                    + " to several hosts, and none is among its servers: " + formatHosts(withSpecPaths)
                    + ". Name the provider's host with the option \"host\".");
        }
        return declared.isEmpty() ? withSpecPaths : declared;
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
        Set<String> found = new TreeSet<>();
        for (String hostOrUrl : hostsOrUrls) {
            hosts.stream().filter(hostPattern(hostOrUrl)).forEach(found::add);
        }
        return found;
    }

    /** A variable matches any text, and a host without a port any port. A host of only variables matches nothing. */
    private static Predicate<String> hostPattern(String hostOrUrl) {
        Matcher url = HOST.matcher(hostOrUrl);
        String host = (url.matches() ? url.group(1) : hostOrUrl).toLowerCase(Locale.ROOT);
        String[] literals = host.replaceFirst(":(80|443|\\{[^}]*})$", "").split("\\{[^}]*}", -1);
        String regex = Stream.of(literals).map(Pattern::quote).collect(Collectors.joining("[^:]+")) + "(:\\d+)?";
        boolean hasText = !String.join("", literals).replace(".", "").isEmpty();
        return hasText ? Pattern.compile(regex).asMatchPredicate() : other -> false;
    }

    public static String formatHosts(Set<String> hosts) {
        return hosts.isEmpty() ? "none" : Text.shorten(String.join(", ", hosts), 500);
    }
}
