package dev.parley.registry.internal.operations;

import dev.parley.internal.tls.ServerTls;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * Holds the server's TLS certificates, and reloads renewed files without a restart. If the new files are invalid, the
 * old ones stay in use.
 */
final class Certificates {
    final SslContextFactory.Server factory = new SslContextFactory.Server();

    private final ServerTls files;
    private final Log log;
    private String stamp;
    private String complaint = "";

    Certificates(ServerTls files, Log log) {
        this.files = files;
        this.log = log;
        stamp = files.stamp();
        factory.setSslContext(files.context());
        factory.setNeedClientAuth(files.needsClientCertificate());
    }

    /** Checks the files periodically, until the scheduler stops. */
    void watch(Scheduler scheduler, Duration pause) {
        scheduler.schedule(
                () -> {
                    renew();
                    watch(scheduler, pause);
                },
                pause);
    }

    private void renew() {
        try {
            String now = files.stamp();
            if (!now.equals(stamp)) {
                SSLContext context = files.context();
                factory.reload(same -> same.setSslContext(context));
                stamp = now;
                log.add("tls: the changed files are in use");
            }
            complaint = "";
        } catch (Exception e) {
            String message = String.valueOf(e.getMessage());
            if (!message.equals(complaint)) {
                log.add("tls: the earlier files stay in use. " + message);
            }
            complaint = message;
        }
    }
}
