package dev.parley.manifest.internal.runtime;

import static dev.parley.manifest.internal.runtime.RuntimeObservation.failed;
import static dev.parley.manifest.internal.runtime.RuntimeObservation.passed;
import static dev.parley.manifest.internal.runtime.RuntimeObservation.unknown;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.manifest.internal.ServiceManifest;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Observes a running service by connecting to its ports and sending HTTP requests. */
public final class NetworkServiceObserver extends RunningServiceObserver {
    private final RunningServiceAddress address;
    private final RuntimeCheckHttpClient client;
    private final Map<String, RuntimeObservation> ports = new HashMap<>();

    /** {@code totalTimeout} applies to all requests together. */
    public NetworkServiceObserver(RunningServiceAddress address, Duration totalTimeout) {
        this.address = address;
        this.client = new RuntimeCheckHttpClient(totalTimeout);
    }

    @Override
    RuntimeObservation observePort(ServiceManifest.Interface iface) {
        return ports.computeIfAbsent(iface.name(), name -> connect(iface));
    }

    @Override
    List<RuntimeObservation> observeOperations(ServiceManifest.Interface iface, List<Endpoint> operations) {
        RuntimeObservation port = observePort(iface);
        if (!port.hasPassed()) {
            return Collections.nCopies(operations.size(), unknown(port.message()));
        }
        return operations.stream()
                .map(new OperationExistenceChecker(client, path -> address.uriFor(iface.name(), path))::check)
                .toList();
    }

    @Override
    RuntimeObservation observeProbe(RuntimeCheckKind check, ServiceManifest.Interface iface, Optional<String> path) {
        if (!iface.type().equals("http") || path.isEmpty()) {
            return unknown("Only a path of an HTTP interface can be asked. Give \"" + check
                    + "\" in a file for the option \"facts\".");
        }
        if (!observePort(iface).hasPassed()) {
            return observePort(iface);
        }
        try {
            return HealthResponseEvaluator.evaluate(
                    check, path.get(), client.call("GET", address.uriFor(iface.name(), path.get())));
        } catch (RuntimeCheckHttpClient.CallFailedException e) {
            return unknown(String.valueOf(e.getMessage()));
        }
    }

    private RuntimeObservation connect(ServiceManifest.Interface iface) {
        Integer port = address.ports().get(iface.name());
        if (port == null) {
            return unknown("It is not known where this interface is reached. Give the option \"port\" "
                    + ShellQuoting.quote(iface.name() + "=PORT") + ".");
        }
        int declared = iface.port().orElse(port);
        String label =
                address.host() + ":" + port + (declared == port ? "" : ", which stands for port " + declared + ",");
        try {
            return client.isPortOpen(address.host(), port)
                    ? passed(label + " accepts connections.")
                    : failed(label + " refuses connections.");
        } catch (RuntimeCheckHttpClient.CallFailedException e) {
            return unknown(String.valueOf(e.getMessage()));
        }
    }
}
