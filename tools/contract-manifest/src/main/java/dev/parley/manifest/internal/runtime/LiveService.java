package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Shell;
import dev.parley.manifest.internal.Manifest;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Observes a running service by connecting to its ports and sending HTTP requests. */
public final class LiveService extends Observer {
    private final Site site;
    private final Caller caller;
    private final Map<String, Sighting> ports = new HashMap<>();

    /** {@code totalTimeout} applies to all requests together. */
    public LiveService(Site site, Duration time) {
        this.site = site;
        this.caller = new Caller(time);
    }

    @Override
    Sighting port(Manifest.Interface way) {
        return ports.computeIfAbsent(way.name(), untried -> connect(way));
    }

    @Override
    List<Sighting> operations(Manifest.Interface way, List<Endpoint> operations) {
        if (port(way).status() != Condition.Status.PASSED) {
            return Collections.nCopies(
                    operations.size(), Sighting.unknown(port(way).message()));
        }
        return operations.stream()
                .map(new RouteSearch(caller, path -> site.address(way.name(), path))::find)
                .toList();
    }

    @Override
    Sighting probe(Check check, Manifest.Interface way, Optional<String> path) {
        if (!way.type().equals("http") || path.isEmpty()) {
            return Sighting.unknown(
                    "Only a path of an HTTP interface can be asked. Give \"" + check + "\" in a file of --facts.");
        }
        if (port(way).status() != Condition.Status.PASSED) {
            return port(way);
        }
        try {
            return Answers.ofProbe(check, path.get(), caller.call("GET", site.address(way.name(), path.get())));
        } catch (Caller.Silence e) {
            return Sighting.unknown(String.valueOf(e.getMessage()));
        }
    }

    private Sighting connect(Manifest.Interface way) {
        Integer port = site.ports().get(way.name());
        if (port == null) {
            return Sighting.unknown("It is not known where this interface is reached. Give "
                    + Shell.flag("port", way.name() + "=PORT") + ".");
        }
        String place = site.host() + ":" + port
                + (way.port().orElse(port) == port
                        ? ""
                        : ", which stands for port " + way.port().getAsInt() + ",");
        try {
            return caller.isOpen(site.host(), port)
                    ? Sighting.passed(place + " accepts connections.")
                    : Sighting.failed(place + " refuses connections.");
        } catch (Caller.Silence e) {
            return Sighting.unknown(String.valueOf(e.getMessage()));
        }
    }
}
