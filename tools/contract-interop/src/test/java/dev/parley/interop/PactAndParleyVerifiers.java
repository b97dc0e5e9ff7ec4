package dev.parley.interop;

import static org.assertj.core.api.Assertions.assertThat;

import au.com.dius.pact.core.model.DefaultPactWriter;
import au.com.dius.pact.core.model.Pact;
import au.com.dius.pact.core.model.PactSpecVersion;
import au.com.dius.pact.provider.ConsumerInfo;
import au.com.dius.pact.provider.ProviderInfo;
import au.com.dius.pact.provider.ProviderVerifier;
import au.com.dius.pact.provider.VerificationResult;
import dev.parley.fixture.Fixtures;
import dev.parley.http.Response;
import dev.parley.interop.internal.importer.FixtureImportResult;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs Pact JVM's verifier and Parley's replay against the same provider. */
record PactAndParleyVerifiers(StubProviderServer provider, Path folder, Spec spec) {
    static {
        // For runs from an IDE. The build sets it too.
        System.setProperty("pact_do_not_track", "true");
    }

    Fixtures fixtures() {
        return Fixtures.open(folder.resolve("contracts"));
    }

    /** The file that Pact JVM writes. */
    Path written(Pact pact, PactSpecVersion version) {
        Path file = folder.resolve("pact.json");
        DefaultPactWriter.INSTANCE.writePact(
                file.toFile(), version == PactSpecVersion.V4 ? pact.asV4Pact().unwrap() : pact, version);
        return file;
    }

    FixtureImportResult importAndApprove(Path file) {
        FixtureImportResult result = TestFixtureImport.against(spec)
                .setting("parley.store", folder.resolve("contracts").toString())
                .read(file);
        assertThat(result.added()).as("%s", result.losses()).isNotEmpty();
        fixtures().approve(result.added(), "test");
        return result;
    }

    boolean pactPasses(Path file) throws IOException {
        ConsumerInfo consumer = new ConsumerInfo("web");
        consumer.setPactSource(file.toFile());
        ProviderInfo info = new ProviderInfo("castles", "http", "localhost", provider.port());
        info.setStateChangeUrl(URI.create(provider.url() + "/states").toURL());
        info.setConsumers(new ArrayList<>(List.of(consumer)));
        ProviderVerifier verifier = new ProviderVerifier();
        verifier.setReporters(List.of());
        int sent = provider.requests.size();
        List<VerificationResult> results = verifier.verifyProvider(info);
        assertThat(provider.requests).as("Pact sent a request: %s", results).hasSizeGreaterThan(sent);
        return results.stream().allMatch(VerificationResult.Ok.class::isInstance);
    }

    boolean parleyPasses() {
        return dev.parley.provider.ProviderVerifier.builder("castles")
                        .spec(spec)
                        .setting("parley.store", folder.resolve("contracts").toString())
                        .statesUrl(provider.url() + "/states")
                        .build()
                        .run(provider.url())
                        .failed()
                == 0;
    }

    /** Both must pass the correct response and agree on each variant of it. Some variants must pass and some fail. */
    void assertAgreeOnVariantsOf(Response right, Path file) throws IOException {
        provider.response = right;
        assertThat(pactPasses(file))
                .as("Pact on the correct response, with %s", Files.readString(file))
                .isTrue();
        assertThat(parleyPasses()).as("Parley on the correct response").isTrue();
        Map<String, Boolean> pact = new LinkedHashMap<>();
        List<String> disagreements = new ArrayList<>();
        for (Map.Entry<String, Response> variant : ResponseVariants.of(right).entrySet()) {
            provider.response = variant.getValue();
            pact.put(variant.getKey(), pactPasses(file));
            if (parleyPasses() != pact.get(variant.getKey())) {
                disagreements.add(
                        variant.getKey() + (pact.get(variant.getKey()) ? " passes only Pact" : " passes only Parley"));
            }
        }
        assertThat(disagreements).isEmpty();
        assertThat(pact).containsValues(true, false);
    }
}
