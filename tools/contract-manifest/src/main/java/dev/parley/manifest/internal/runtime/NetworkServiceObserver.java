package dev.parley.manifest.internal.runtime;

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
    private final RunningServiceAddress serviceAddress;
    private final RuntimeCheckHttpClient client;
    private final Map<String, RuntimeObservation> ports = new HashMap<>();

    /** {@code totalTimeout} applies to all requests together. */
    public NetworkServiceObserver(RunningServiceAddress serviceAddress, Duration totalTimeout) {
        this.serviceAddress = serviceAddress;
        this.client = new RuntimeCheckHttpClient(totalTimeout);
    }

    @Override
    RuntimeObservation observePort(ServiceManifest.Interface iface) {
        return ports.computeIfAbsent(iface.name(), name -> connect(iface));
    }

    @Override
    List<RuntimeObservation> observeOperations(ServiceManifest.Interface iface, List<Endpoint> operations) {
        if (observePort(iface).status() != RuntimeCheckResult.Status.PASSED) {
            return Collections.nCopies(
                    operations.size(),
                    RuntimeObservation.unknown(observePort(iface).message()));
        }
        return operations.stream()
                .map(new OperationExistenceChecker(client, path -> serviceAddress.uriFor(iface.name(), path))::check)
                .toList();
    }

    @Override
    RuntimeObservation observeProbe(RuntimeCheckKind check, ServiceManifest.Interface iface, Optional<String> path) {
        if (!iface.type().equals("http") || path.isEmpty()) {
            return RuntimeObservation.unknown("Only a path of an HTTP interface can be asked. Give \"" + check
                    + "\" in a file for the option \"facts\".");
        }
        if (observePort(iface).status() != RuntimeCheckResult.Status.PASSED) {
            return observePort(iface);
        }
        try {
            return HealthResponseEvaluator.evaluate(
                    check, path.get(), client.call("GET", serviceAddress.uriFor(iface.name(), path.get())));
        } catch (RuntimeCheckHttpClient.CallFailedException e) {
            return RuntimeObservation.unknown(String.valueOf(e.getMessage()));
        }
    }

    private RuntimeObservation connect(ServiceManifest.Interface iface) {
        Integer port = serviceAddress.ports().get(iface.name());
        if (port == null) {
            return RuntimeObservation.unknown(
                    "It is not known where this interface is reached. Give the option \"port\" "
                            + ShellQuoting.quote(iface.name() + "=PORT") + ".");
        }
        String label = serviceAddress.host() + ":" + port
                + (iface.port().orElse(port) == port
                        ? ""
                        : ", which stands for port " + iface.port().getAsInt() + ",");
        try {
            return client.isPortOpen(serviceAddress.host(), port)
                    ? RuntimeObservation.passed(label + " accepts connections.")
                    : RuntimeObservation.failed(label + " refuses connections.");
        } catch (RuntimeCheckHttpClient.CallFailedException e) {
            return RuntimeObservation.unknown(String.valueOf(e.getMessage()));
        }
    }
}
