package dev.parley.internal.remote;

import static dev.parley.internal.project.Setting.REGISTRY_KEY_STORE;
import static dev.parley.internal.project.Setting.REGISTRY_TRUST_STORE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.HttpSender;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Store;
import dev.parley.internal.tls.ClientTls;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** Calls a registry's API with the key in {@code parley.token}. It follows no redirect, which could leak the key. */
public final class RegistryClient {
    private static final int CONNECT_TIMEOUT_MILLIS = 5_000;
    private static final int READ_TIMEOUT_MILLIS = 60_000;
    private static final int MAX_ATTEMPTS = 3;
    private static final int MAX_ATTEMPTS_WHEN_THROTTLED = 60;
    private static final long PAUSE_NANOS = 100_000_000;

    private final String url;
    private final Optional<String> token;
    private final HttpSender sender;

    public RegistryClient(String url, ProjectContext project) {
        this.url = RegistryUrl.normalize(url);
        this.token = project.get(Setting.TOKEN);
        Optional<SSLSocketFactory> tls = this.url.startsWith("https:") ? socketFactory(project) : Optional.empty();
        this.sender = new HttpSender(CONNECT_TIMEOUT_MILLIS, READ_TIMEOUT_MILLIS, Integer.MAX_VALUE, tls);
        if (token.filter(key -> !key.matches("[!-~]+")).isPresent()) {
            throw new ParleyException(Setting.TOKEN
                    + " contains a space or another character that is not valid in a key. Copy the key again.");
        }
        if (token.isPresent() && RegistryUrl.isUnencryptedRemote(this.url)) {
            project.warn("the key goes to " + this.url + " unencrypted. Use https.");
        }
    }

    /** The client for {@code parley.store}, for operations that require a registry. */
    public static RegistryClient of(ProjectContext project) {
        String url = project.get(Setting.STORE)
                .filter(Store::isUrl)
                .orElseThrow(() -> new ParleyException(
                        "This needs a registry. Give its URL with the option \"store\", or in PARLEY_STORE."));
        return new RegistryClient(url, project);
    }

    public String url() {
        return url;
    }

    /** Returns the JSON at a path such as {@code /api/me}. Throws if the registry refuses or is unreachable. */
    public JsonNode get(String path) {
        return call("GET", path, null);
    }

    /** Like {@link #get}, for any method. The request is repeated if its response is lost, so it must be idempotent. */
    public JsonNode call(String method, String path, @Nullable JsonNode body) {
        byte[] bytes = body == null ? new byte[0] : Json.compact(body).getBytes(UTF_8);
        if (bytes.length > InputLimits.BODY_BYTES) {
            throw InputLimits.tooLarge(InputLimits.BODY_BYTES, "What would be sent to " + url + " at once");
        }
        for (int attempt = 1; ; attempt++) {
            try {
                Response response = sendOnce(method, path, bytes);
                JsonNode json = parse(response.body());
                boolean isThrottled =
                        response.status() == 429 && json.path("code").asText().equals("too-frequent");
                if (!isThrottled || attempt >= MAX_ATTEMPTS_WHEN_THROTTLED) {
                    return bodyOrThrow(response.status(), json);
                }
                LockSupport.parkNanos(10 * PAUSE_NANOS);
            } catch (RegistryUnreachableException e) {
                if (attempt >= MAX_ATTEMPTS || e.getCause() instanceof SocketTimeoutException) {
                    throw e;
                }
                LockSupport.parkNanos(attempt * PAUSE_NANOS);
            }
        }
    }

    /** Empty for the JVM's defaults. It is cached, because connections are reused only between calls that share one. */
    private static Optional<SSLSocketFactory> socketFactory(ProjectContext project) {
        List<Optional<String>> values = Stream.of(REGISTRY_TRUST_STORE, REGISTRY_KEY_STORE)
                .flatMap(file -> Stream.of(project.get(file), project.get(file + "Password")))
                .toList();
        if (values.stream().allMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Supplier<SSLSocketFactory> create = () -> ClientTls.of(project, REGISTRY_TRUST_STORE, REGISTRY_KEY_STORE)
                .context()
                .getSocketFactory();
        return Optional.of(project.cached(SSLSocketFactory.class, values, create));
    }

    private Response sendOnce(String method, String path, byte[] body) {
        Headers headers = Headers.of("Accept", "application/json, application/problem+json");
        headers = token.isEmpty() ? headers : headers.plus("Authorization", "Bearer " + token.get());
        headers = body.length == 0 ? headers : headers.plus("Content-Type", "application/json");
        try {
            return sender.send(method, URI.create(url + path), headers, body, "A response of " + url);
        } catch (SSLException e) {
            throw new ParleyException(
                    "No secure connection to " + url + " could be made: " + e.getMessage() + ". Check "
                            + REGISTRY_TRUST_STORE + ", and " + REGISTRY_KEY_STORE
                            + " if the registry asks for a certificate. One without TLS needs http://.",
                    e);
        } catch (IOException e) {
            String cause = HttpSender.describe(e);
            String advice = "Check that it runs, and " + Setting.STORE
                    + (cause.contains("end of file") ? ": one with TLS needs https://." : ".");
            throw new RegistryUnreachableException(
                    "The registry at " + url + " cannot be reached: " + cause + ". " + advice, e);
        }
    }

    private JsonNode bodyOrThrow(int status, JsonNode body) {
        if (status == 204 || (status / 100 == 2 && body.isObject())) {
            return body;
        }
        String registry = "The registry at " + url;
        String detail = body.path("detail").asText();
        if (status >= 500) {
            String advice = detail.isEmpty() ? "Try again later." : detail;
            throw new RegistryUnreachableException(registry + " responded with " + status + ". " + advice, null);
        }
        if (detail.startsWith(RegistryRefusedException.NO_ROUTE)
                && !URI.create(url).getPath().isEmpty()) {
            throw new ParleyException(
                    "The registry is not at " + url + ". Leave the path out of " + Setting.STORE + ".");
        }
        if (status < 400 || !body.path("code").isTextual()) {
            throw new ParleyException(
                    url + " responded with " + status + ", and does not look like a Parley registry. Check "
                            + Setting.STORE + (status / 100 == 3 ? ": redirects are not followed." : "."));
        }
        String reason = status == 401 && token.isEmpty() ? " needs a key. Set PARLEY_TOKEN." : " refused: " + detail;
        throw new RegistryRefusedException(status, body.path("code").asText(), registry + reason);
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            return Json.parse(bytes);
        } catch (MalformedTextException notJson) {
            return MissingNode.getInstance();
        }
    }
}
