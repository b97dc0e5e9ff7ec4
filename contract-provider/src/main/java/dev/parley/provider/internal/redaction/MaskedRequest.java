package dev.parley.provider.internal.redaction;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.http.CurlCommand;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.ParameterWriter;
import dev.parley.provider.internal.http.SentRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** A request that is safe to show. Everything that the provider's test added to it is treated as a secret. */
final class MaskedRequest {
    private static final Set<String> NON_SECRET_HEADERS = Set.of("accept", "content-type");

    private final SentRequest sent;
    private final SecretMasker masker;
    private final Set<String> secretHeaders = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> secretQueryKeys = new HashSet<>();
    private final Request masked;

    /** Also registers each secret of the request with the masker. */
    MaskedRequest(SentRequest sent, OpenApiValidator validator, SecretMasker masker) {
        this.sent = sent;
        this.masker = masker;
        sent.request().headers().forEach(this::collectSecretHeader);
        ValidatedRequest checked = validator.validateRequest(sent.endpoint(), sent.withoutBasePath());
        Optional<DecodedRequest> decoded = checked.decodedRequest();
        String path = maskParameters(decoded.map(DecodedRequest::arguments).orElse(List.of()));
        Request request =
                decoded.flatMap(DecodedRequest::body).map(this::withMaskedBody).orElse(sent.request());
        this.masked = request.withTarget(masker.knownSecrets().scrub(path) + maskedQuery());
    }

    String curlCommand(String origin) {
        return CurlCommand.oneLine(origin, masked, secretHeaders);
    }

    private void collectSecretHeader(String name, String value) {
        boolean isAdded = !sent.original().headers().all(name).contains(value)
                && !NON_SECRET_HEADERS.contains(name.toLowerCase(Locale.ROOT));
        SecretDetector secrets = masker.secrets();
        if (isAdded || secrets.isCredential(ParameterLocation.HEADER, name) || secrets.isConfiguredSecret(name)) {
            secretHeaders.add(name);
            masker.knownSecrets().addHeader(name, value);
        }
    }

    /** Records which parameters are secret, and returns the path with its secret parameters masked. */
    private String maskParameters(List<DecodedRequest.Argument> arguments) {
        String path = sent.request().path();
        for (DecodedRequest.Argument argument : arguments) {
            Parameter parameter = argument.parameter();
            JsonNode value = argument.value();
            if (masker.mask(value, parameter.name(), parameter.schema().shape()).equals(value)) {
                continue;
            }
            switch (parameter.location()) {
                case PATH ->
                    path = path.replace(ParameterWriter.toPathValue(parameter, value), SecretMasker.PLACEHOLDER);
                case HEADER -> secretHeaders.add(parameter.name());
                default -> ParameterWriter.toPairs(parameter, value).forEach(pair -> secretQueryKeys.add(keyOf(pair)));
            }
        }
        return path;
    }

    private String maskedQuery() {
        if (sent.request().query().isEmpty()) {
            return "";
        }
        List<String> recorded = Text.split(sent.original().query(), "&");
        StringJoiner query = new StringJoiner("&", "?", "");
        for (String pair : Text.split(sent.request().query(), "&")) {
            String key = keyOf(pair);
            boolean isSecret = !recorded.contains(pair)
                    || secretQueryKeys.contains(key)
                    || masker.secrets().isConfiguredSecret(key);
            if (isSecret) {
                masker.knownSecrets().add(PercentEncoding.decodeForm(Text.after(pair, '=')));
            }
            query.add(isSecret ? Text.before(pair, '=') + "=" + SecretMasker.PLACEHOLDER : pair);
        }
        return query.toString();
    }

    private Request withMaskedBody(DecodedBody body) {
        if (body.kind() == DecodedBody.Kind.OPAQUE) {
            return sent.request();
        }
        JsonNode value = masker.mask(body.value(), "", body.content().schema().shape());
        return value.equals(body.value())
                ? sent.request()
                : BodyCodec.write(body.content(), body.mediaType(), value).addTo(sent.request());
    }

    private static String keyOf(String pair) {
        return PercentEncoding.decodeForm(Text.before(pair, '='));
    }
}
