package dev.parley.cli.internal.verify;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.HeaderFlagParser;
import dev.parley.http.Headers;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.replay.ReplayOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set how {@code verify} connects to the provider, and what it adds to each request. */
final class ProviderConnectionFlags {
    @Option(
            names = "--states-url",
            paramLabel = "URL",
            description = "Where to post each state's set-up and teardown, as Pact's verifier does.")
    private @Nullable String statesUrl;

    @Option(
            names = "--post-entities",
            description = "Also post the entities that each fixture implies, for fixtures without a state too.")
    private boolean postsEntities;

    @Option(
            names = {"-H", "--header"},
            paramLabel = "HEADER",
            description = "A header for each request, such as a credential: 'Name: value'.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--query",
            paramLabel = "NAME=VALUE",
            description = "A query parameter for each request, such as an API key.")
    private List<String> query = new ArrayList<>();

    @Option(
            names = "--base-path",
            paramLabel = "PATH",
            description = "The path that it serves under, in place of the spec's; / for none.")
    private String basePath = "";

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit of each request. Default: 30.")
    private String timeout = "";

    @Option(names = "--wait", paramLabel = "SECONDS", description = "Wait at most this long for it to come up.")
    private String waitSeconds = "";

    @Option(names = "--wait-for", paramLabel = "PATH", description = "Wait for a 2xx from this path, such as /health.")
    private String healthPath = "";

    @Option(
            names = "--trust-store",
            paramLabel = "FILE",
            description = "The certificates to trust: PEM, PKCS #12 or JKS. Password: PARLEY_TRUST_STORE_PASSWORD.")
    private String trustStore = "";

    @Option(
            names = "--key-store",
            paramLabel = "FILE",
            description = "The client certificate: PKCS #12 or JKS. Password: PARLEY_KEY_STORE_PASSWORD.")
    private String keyStore = "";

    ProjectContext applyTo(ProjectContext project) {
        return project.with(Setting.POST_ENTITIES, postsEntities ? "true" : "")
                .with(Setting.BASE_PATH, basePath)
                .with(Setting.TIMEOUT, timeout)
                .with(Setting.WAIT, waitSeconds)
                .with(Setting.WAIT_FOR, healthPath)
                .with(Setting.TRUST_STORE, trustStore)
                .with(Setting.KEY_STORE, keyStore);
    }

    ReplayOptions setup() {
        if (postsEntities && statesUrl == null) {
            throw new ParleyException("--post-entities has nowhere to post to. Add --states-url.");
        }
        ReplayOptions setup = statesUrl == null ? ReplayOptions.NONE : ReplayOptions.NONE.withStatesUrl(statesUrl);
        Headers given = HeaderFlagParser.parse(headers);
        for (String name : given.names()) {
            setup = setup.with(ParameterLocation.HEADER, name, HeaderFlagParser.joinValues(given, name));
        }
        for (String pair : query) {
            if (pair.indexOf('=') < 1) {
                // The message omits the text, because it is often a credential.
                throw new ParleyException("A query parameter must have the form NAME=VALUE.");
            }
            setup = setup.with(ParameterLocation.QUERY, Text.before(pair, '='), Text.after(pair, '='));
        }
        return setup;
    }
}
