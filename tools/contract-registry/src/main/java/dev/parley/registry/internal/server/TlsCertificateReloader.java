package dev.parley.registry.internal.server;

import dev.parley.registry.internal.monitoring.ServerLog;
import dev.parley.registry.internal.tls.ServerTls;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.Scheduler;

/** Reloads the server's renewed TLS files without a restart. If the new files are invalid, the old ones stay in use. */
final class TlsCertificateReloader {
    final SslContextFactory.Server factory = new SslContextFactory.Server();

    private final ServerTls files;
    private final ServerLog log;
    private String fingerprint;
    private String lastError = "";

    TlsCertificateReloader(ServerTls files, ServerLog log) {
        this.files = files;
        this.log = log;
        fingerprint = files.filesDigest();
        factory.setSslContext(files.context());
        factory.setNeedClientAuth(files.needsClientCertificate());
    }

    /** Checks the files periodically, until the scheduler stops. */
    void watch(Scheduler scheduler, Duration interval) {
        Runnable check = () -> {
            reloadIfChanged();
            watch(scheduler, interval);
        };
        scheduler.schedule(check, interval);
    }

    private void reloadIfChanged() {
        try {
            String current = files.filesDigest();
            if (!current.equals(fingerprint)) {
                SSLContext context = files.context();
                factory.reload(same -> same.setSslContext(context));
                fingerprint = current;
                log.info("tls: the changed files are in use");
            }
            lastError = "";
        } catch (Exception e) {
            String message = String.valueOf(e.getMessage());
            if (!message.equals(lastError)) {
                log.info("tls: the earlier files stay in use. " + message);
            }
            lastError = message;
        }
    }
}
