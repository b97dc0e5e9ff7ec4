package dev.parley.provider.internal.http;

import dev.parley.internal.tls.ClientTls;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** Two HTTP clients: one that reuses connections and one that never does. */
record OkHttpClientPair(OkHttpClient pooled, OkHttpClient unpooled) {
    private static final int MAX_IDLE_CONNECTIONS = 64;

    static OkHttpClientPair of(boolean isHttps, @Nullable ClientTls tls) {
        OkHttpClient.Builder builder = new OkHttpClient.Builder()
                // Without a TLS spec, OkHttp does not load the trust store, which saves start-up time.
                .connectionSpecs(List.of(isHttps ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
                .connectionPool(new ConnectionPool(MAX_IDLE_CONNECTIONS, 5, TimeUnit.MINUTES))
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO)
                .addNetworkInterceptor(HttpCallAttempt::intercept);
        if (isHttps && tls != null) {
            builder.sslSocketFactory(tls.context().getSocketFactory(), tls.trust());
        }
        OkHttpClient pooled = builder.build();
        ConnectionPool none = new ConnectionPool(0, 1, TimeUnit.SECONDS);
        return new OkHttpClientPair(
                pooled, pooled.newBuilder().connectionPool(none).build());
    }
}
