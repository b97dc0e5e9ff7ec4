package dev.parley.manifest.internal.runtime;

import dev.parley.ParleyException;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.manifest.internal.ServiceManifest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The host and ports of a running service. Every request goes to this one host.
 *
 * @param ports the port of each interface; an interface without one is not called
 * @param prefixes the base path of each interface that has one
 */
public record RunningServiceAddress(
        String host, Map<String, Integer> ports, Map<String, String> prefixes, Set<String> httpsInterfaces) {
    private static final int MAX_PORT = 65_535;

    /** Uses the port that the manifest declares for each interface. */
    public static RunningServiceAddress onHost(String host, ServiceManifest manifest) {
        URI address = parse("http://" + host).orElse(null);
        if (address == null || !host.equals(address.getHost())) {
            throw new ParleyException(
                    "The option \"host\" is a name or an IP address alone, such as localhost or [::1]."
                            + " For a scheme or a port, use the option \"url\".");
        }
        Map<String, Integer> ports = new HashMap<>();
        manifest.interfaces().forEach(iface -> iface.port().ifPresent(port -> ports.put(iface.name(), port)));
        return new RunningServiceAddress(address.getHost(), ports, Map.of(), Set.of());
    }

    /**
     * Uses the URL for the interfaces that declare its port. If none does, the port is assumed to be forwarded to the
     * first HTTP interface, and the other declared ports are not used, because they may belong to other programs.
     */
    public static RunningServiceAddress atUrl(String url, ServiceManifest manifest) {
        // The message does not show the URL, because it may contain a password.
        URI address = parse(url)
                .filter(uri -> uri.getHost() != null
                        && String.valueOf(uri.getScheme()).matches("(?i)https?")
                        && uri.getRawUserInfo() == null
                        && uri.getRawQuery() == null
                        && uri.getPort() != 0
                        && uri.getPort() <= MAX_PORT)
                .orElseThrow(() -> new ParleyException(
                        "The option \"url\" should be like http://localhost:8080, with no user, password or query."));
        boolean isHttps = address.getScheme().equalsIgnoreCase("https");
        int port = address.getPort() > 0 ? address.getPort() : isHttps ? 443 : 80;
        Map<String, Integer> declared = onHost(address.getHost(), manifest).ports();
        boolean isDirect = declared.containsValue(port);
        int declaredPort = isDirect
                ? port
                : manifest.interfaces().stream()
                        .filter(iface -> iface.type().equals("http"))
                        .flatMapToInt(iface -> iface.port().stream())
                        .findFirst()
                        .orElse(0);
        Map<String, Integer> ports = new HashMap<>(isDirect ? declared : Map.of());
        Map<String, String> prefixes = new HashMap<>();
        declared.forEach((name, number) -> {
            if (number == declaredPort) {
                ports.put(name, port);
                prefixes.put(name, address.getRawPath().replaceFirst("/+$", ""));
            }
        });
        return new RunningServiceAddress(address.getHost(), ports, prefixes, isHttps ? prefixes.keySet() : Set.of());
    }

    /** Returns a copy with different ports for some interfaces. */
    public RunningServiceAddress withForwardedPorts(Map<String, Integer> forwarded, ServiceManifest manifest) {
        List<String> names = manifest.interfaceNames();
        Map<String, Integer> all = new HashMap<>(ports);
        forwarded.forEach((name, port) -> {
            if (!names.contains(name)) {
                throw new ParleyException(manifest.name() + " has no interface \"" + name + "\"."
                        + NameSuggestions.hint(name, names) + " Check the option \"port\".");
            }
            if (port < 1 || port > MAX_PORT) {
                throw new ParleyException(
                        port + " is not a valid port. Give the option \"port\" one from 1 to " + MAX_PORT + ".");
            }
            all.put(name, port);
        });
        return new RunningServiceAddress(host, all, prefixes, httpsInterfaces);
    }

    /** Encodes the path, so that no path in a manifest or spec can lead to another host. */
    URI uriFor(String interfaceName, String path) {
        String rest = PercentEncoding.encode(
                PercentEncoding.decode(path.startsWith("/") ? path.substring(1) : path), "/?=&:@,;$+!*'()");
        return URI.create((httpsInterfaces.contains(interfaceName) ? "https://" : "http://") + host + ":"
                + ports.get(interfaceName) + prefixes.getOrDefault(interfaceName, "") + "/" + rest);
    }

    private static Optional<URI> parse(String url) {
        try {
            return Optional.of(new URI(url));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
