package dev.parley.cli.internal.registry;

import static dev.parley.cli.internal.registry.AbstractAdminCommand.requireNonBlank;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.monitoring.ServerLog;
import dev.parley.registry.internal.tls.ServerTls;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code parley serve} for its address, TLS, rate limit and allowed webhook hosts. */
final class RegistryServerFlags {
    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port, or 0 for any free one. Default: 4000.")
    private int port = 4000;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: 127.0.0.1, which only this machine reaches.")
    private String host = "127.0.0.1";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "How users reach it, such as through a proxy. Links and cookies follow it.")
    private String publicUrl = "";

    @Option(names = "--tls-certificate", paramLabel = "FILE", description = "The PEM certificate and chain for HTTPS.")
    private @Nullable String certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "That certificate's PEM key.")
    private @Nullable String key;

    @Option(
            names = "--tls-key-store",
            paramLabel = "FILE",
            description = "Or both in PKCS #12. The password is PARLEY_TLS_KEY_STORE_PASSWORD.")
    private @Nullable String keyStore;

    @Option(
            names = "--tls-client-ca",
            paramLabel = "FILE",
            description = "Require a client certificate from one of these authorities.")
    private @Nullable String clientCa;

    @Option(
            names = "--webhook-host",
            paramLabel = "HOST[:PORT]",
            split = ",",
            description = "Let webhooks go to this host. Default: to none.")
    private List<String> webhookHosts = new ArrayList<>();

    @Option(names = "--rate", paramLabel = "N", description = "Requests per second for each key. Default: 1000.")
    private int rate = RegistryOptions.LOCAL.requestsPerSecond();

    @Option(names = "--quiet", description = "Log no line for each request.")
    private boolean quiet;

    RegistryOptions options(ProjectContext project, CommandConsole console) {
        if (port < 0 || port > 65_535) {
            throw new ParleyException("--port is " + port + ". Give 1 to 65535, or 0 for any free one.");
        }
        if (rate < 1) {
            throw new ParleyException("--rate is " + rate + ". Give 1 or more.");
        }
        Optional<String> url = Optional.of(publicUrl)
                .filter(given -> !given.isBlank())
                .or(() -> project.get(Setting.PUBLIC_URL))
                .map(RegistryServerFlags::normalizeOrigin);
        Optional<ServerTls> tls = tls(project);
        if (!isLoopback() && tls.isEmpty() && !url.orElse("").startsWith("https:")) {
            project.warn("keys will cross the network unencrypted."
                    + " Give --tls-certificate and --tls-key, or the --public-url of a proxy that has TLS.");
        }
        return new RegistryOptions(
                host,
                port,
                rate,
                url,
                tls,
                webhookHosts.isEmpty() ? project.list(Setting.WEBHOOK_HOSTS) : webhookHosts,
                new ServerLog(console::printToStderr, !quiet),
                RegistryOptions.Timings.DEFAULTS);
    }

    private Optional<ServerTls> tls(ProjectContext project) {
        Map<Setting, String> flags = Map.of(
                Setting.TLS_CERTIFICATE, file("--tls-certificate", certificate),
                Setting.TLS_KEY, file("--tls-key", key),
                Setting.TLS_KEY_STORE, file("--tls-key-store", keyStore),
                Setting.TLS_CLIENT_CA, file("--tls-client-ca", clientCa));
        return ServerTls.of(project.with(flags));
    }

    /** Rejects an empty name. Treating it as absent would turn off TLS, or accept every client. */
    private static String file(String flag, @Nullable String name) {
        return name == null ? "" : requireNonBlank(flag, name);
    }

    private boolean isLoopback() {
        try {
            return InetAddress.getByName(requireNonBlank("--host", host)).isLoopbackAddress();
        } catch (UnknownHostException e) {
            throw new ParleyException(
                    "The host \"" + host + "\" is unknown. Give --host an address of this machine, or 0.0.0.0 for all.",
                    e);
        }
    }

    /** Formats the URL as a browser formats an origin. The error omits the URL, which may contain a password. */
    private static String normalizeOrigin(String url) {
        String origin = url.strip().toLowerCase(Locale.ROOT).replaceFirst("/+$", "");
        if (!origin.matches("https?://([\\w.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?")) {
            throw new ParleyException(
                    "--public-url must be like https://parley.example.org, with no path. Give the registry a host or a port of its own.");
        }
        return origin.replaceFirst(origin.startsWith("https:") ? ":443$" : ":80$", "");
    }
}
