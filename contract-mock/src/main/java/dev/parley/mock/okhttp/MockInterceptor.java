package dev.parley.mock.okhttp;

import dev.parley.ParleyException;
import dev.parley.mock.ApiMock;
import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.okhttp.BufferedOkHttpRequest;
import dev.parley.mock.internal.okhttp.OkHttpResponseAdapter;
import java.io.IOException;
import okhttp3.Interceptor;
import okhttp3.Response;

/**
 * Responds to every call of an OkHttp client from a mock, without a socket and for any host. Stubs, faults, validation
 * and recording work as they do on the mock's port. Add it after the client's other interceptors, because later ones do
 * not run.
 *
 * <pre>{@code
 * OkHttpClient client = new OkHttpClient.Builder().addInterceptor(MockInterceptor.of(castles)).build();
 * }</pre>
 */
public final class MockInterceptor implements Interceptor {
    private final ApiMockImpl mock;

    private MockInterceptor(ApiMockImpl mock) {
        this.mock = mock;
    }

    public static MockInterceptor of(ApiMock mock) {
        return new MockInterceptor((ApiMockImpl) mock);
    }

    @Override
    public Response intercept(Chain chain) throws IOException {
        if (chain.connection() != null) {
            throw new ParleyException(
                    "MockInterceptor cannot be a network interceptor. Add it with addInterceptor(...).");
        }
        return new OkHttpResponseAdapter(chain)
                .toOkHttp(mock.respond(BufferedOkHttpRequest.of(chain.request()).request()));
    }
}
