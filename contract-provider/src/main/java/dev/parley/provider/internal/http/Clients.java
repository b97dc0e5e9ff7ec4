package dev.parley.provider.internal.http;

import dev.parley.internal.tls.Tls;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** Two HTTP clients: one that reuses connections and one that never does. */
record Clients(OkHttpClient keeping, OkHttpClient fresh) {
    private static final int KEPT_CONNECTIONS = 64;

    static Clients of(boolean isEncrypted, @Nullable Tls tls) {
        OkHttpClient.Builder builder = new OkHttpClient.Builder()
                // Without a TLS spec, OkHttp does not load the trust store, which saves start-up time.
                .connectionSpecs(List.of(isEncrypted ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
                .connectionPool(new ConnectionPool(KEPT_CONNECTIONS, 5, TimeUnit.MINUTES))
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO)
                .addNetworkInterceptor(Attempt::intercept);
        if (isEncrypted && tls != null) {
            builder.sslSocketFactory(tls.context().getSocketFactory(), tls.trust());
        }
        OkHttpClient keeping = builder.build();
        return new Clients(
                keeping,
                keeping.newBuilder()
                        .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
                        .build());
    }
}
