package dev.parley.manifest.internal.runtime;

import dev.parley.ParleyException;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Percent;
import dev.parley.manifest.internal.Manifest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The host and ports of a running service. Every request goes to this one host.
 *
 * @param ports the port of each interface; an interface without one is not called
 * @param prefixes the base path of each interface that has one
 */
public record Site(String host, Map<String, Integer> ports, Map<String, String> prefixes, Set<String> secure) {
    private static final int HIGHEST_PORT = 65_535;

    /** Uses the port that the manifest declares for each interface. */
    public static Site onHost(String host, Manifest manifest) {
        URI address = parse("http://" + host)
                .filter(uri -> host.equals(uri.getHost()))
                .orElseThrow(
                        () -> new ParleyException(
                                "--host is a name or an IP address alone, such as localhost or [::1]. For a scheme or a port, use --url."));
        Map<String, Integer> ports = new HashMap<>();
        manifest.interfaces().forEach(way -> way.port().ifPresent(port -> ports.put(way.name(), port)));
        return new Site(address.getHost(), ports, Map.of(), Set.of());
    }

    /**
     * Uses the URL for the interfaces that declare its port. If none does, the port is assumed to be forwarded to the
     * first HTTP interface, and the other declared ports are not used, because they may belong to other programs.
     */
    public static Site atUrl(String url, Manifest manifest) {
        // The message does not show the URL, because it may contain a password.
        URI address = parse(url)
                .filter(uri -> uri.getHost() != null
                        && String.valueOf(uri.getScheme()).matches("(?i)https?")
                        && uri.getRawUserInfo() == null
                        && uri.getRawQuery() == null
                        && uri.getPort() != 0
                        && uri.getPort() <= HIGHEST_PORT)
                .orElseThrow(() -> new ParleyException(
                        "--url should be like http://localhost:8080, with no user, password or query."));
        boolean isSecure = address.getScheme().equalsIgnoreCase("https");
        int port = address.getPort() > 0 ? address.getPort() : isSecure ? 443 : 80;
        Map<String, Integer> declared = onHost(address.getHost(), manifest).ports();
        boolean isDirect = declared.containsValue(port);
        int inner = isDirect
                ? port
                : manifest.interfaces().stream()
                        .filter(way -> way.type().equals("http"))
                        .flatMapToInt(way -> way.port().stream())
                        .findFirst()
                        .orElse(0);
        Set<String> meant = declared.keySet().stream()
                .filter(name -> Objects.equals(declared.get(name), inner))
                .collect(Collectors.toSet());
        Map<String, Integer> ports = new HashMap<>(isDirect ? declared : Map.of());
        meant.forEach(name -> ports.put(name, port));
        String prefix = address.getRawPath().replaceFirst("/+$", "");
        return new Site(
                address.getHost(),
                ports,
                meant.stream().collect(Collectors.toMap(name -> name, name -> prefix)),
                isSecure ? meant : Set.of());
    }

    /** Returns a copy with different ports for some interfaces. */
    public Site forwarding(Map<String, Integer> forwarded, Manifest manifest) {
        List<String> names =
                manifest.interfaces().stream().map(Manifest.Interface::name).toList();
        Map<String, Integer> all = new HashMap<>(ports);
        forwarded.forEach((name, port) -> {
            if (!names.contains(name)) {
                throw new ParleyException(manifest.name() + " has no interface \"" + name + "\"."
                        + Nearest.hint(name, names) + " Check --port.");
            }
            if (port < 1 || port > HIGHEST_PORT) {
                throw new ParleyException(port + " is not a valid port. Give --port one from 1 to " + HIGHEST_PORT + ".");
            }
            all.put(name, port);
        });
        return new Site(host, all, prefixes, secure);
    }

    /** Encodes the path, so that no path in a manifest or spec can lead to another host. */
    URI address(String interfaceName, String path) {
        String rest =
                Percent.encode(Percent.decode(path.startsWith("/") ? path.substring(1) : path), "/?=&:@,;$+!*'()");
        return URI.create((secure.contains(interfaceName) ? "https://" : "http://") + host + ":"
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
