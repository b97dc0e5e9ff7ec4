package dev.parley.internal.project;

/** The keys of the {@code parley.*} settings. {@code toString()} returns the key, for use in messages. */
public enum Setting {
    // The project
    STORE("parley.store"),
    CONSUMER("parley.consumer"),
    VERSION("parley.version"),
    ENVIRONMENT("parley.environment"),
    BRANCH("parley.branch"),
    RUN("parley.run"),
    DEBUG("parley.debug"),

    // Specs and validation
    REF_HOSTS("parley.refHosts"),
    BASE_PATH("parley.basePath"),
    WARN("parley.warn"),
    FAIL("parley.fail"),
    REDACT("parley.redact"),
    SECOND_VALIDATOR("parley.secondValidator"),
    LINT("parley.lint"),

    // Mocks
    RECORD("parley.record"),
    ORIGINS("parley.origins"),
    NAMING("parley.naming"),
    PROBE("parley.probe"),
    PROBE_BUDGET("parley.probe.budget"),
    PROBE_TIMEOUT("parley.probe.timeout"),

    // Registry clients
    TOKEN("parley.token"),
    CACHE("parley.cache"),
    REGISTRY_TIMEOUT("parley.registry.timeout"),
    REGISTRY_TRUST_STORE("parley.registry.trustStore"),
    REGISTRY_KEY_STORE("parley.registry.keyStore"),

    // Verification
    ALLOW_EMPTY("parley.allowEmpty"),
    PREVIEW_DRAFTS("parley.previewDrafts"),
    PROPOSE_FIXTURES("parley.proposeFixtures"),
    POST_ENTITIES("parley.postEntities"),
    ONLY_CONSUMER("parley.only.consumer"),
    ONLY_OPERATION("parley.only.operation"),
    ONLY_STATE("parley.only.state"),
    ONLY_ID("parley.only.id"),
    SHARD("parley.shard"),
    PARALLEL("parley.parallel"),
    TIMEOUT("parley.timeout"),
    WAIT("parley.wait"),
    WAIT_FOR("parley.waitFor"),
    TRUST_STORE("parley.trustStore"),
    TRUST_STORE_PASSWORD("parley.trustStorePassword"),
    KEY_STORE("parley.keyStore"),
    KEY_STORE_PASSWORD("parley.keyStorePassword"),
    REPORT_DIR("parley.reportDir"),
    MIN_COVERAGE("parley.minCoverage"),

    // Generated tests
    GENERATED_SEED("parley.generated.seed"),
    GENERATED_READ_ONLY("parley.generated.readOnly"),
    GENERATED_MAX_REQUESTS("parley.generated.maxRequests"),
    GENERATED_SKIP("parley.generated.skip"),
    GENERATED_WARN("parley.generated.warn"),
    GENERATED_FAIL("parley.generated.fail"),

    // The servlet guard
    GUARD_SPEC("parley.guard.spec"),
    GUARD_MODE("parley.guard.mode"),
    GUARD_INCLUDE("parley.guard.include"),
    GUARD_EXCLUDE("parley.guard.exclude"),
    GUARD_SAMPLE_RATE("parley.guard.sampleRate"),
    GUARD_QUEUE_SIZE("parley.guard.queueSize"),
    GUARD_MAX_BODY_BYTES("parley.guard.maxBodyBytes"),
    GUARD_CPU_SHARE("parley.guard.cpuShare"),

    // The registry server
    ADMIN_TOKEN("parley.adminToken"),
    DATABASE("parley.database"),
    DATABASE_PASSWORD("parley.database.password"),
    PUBLIC_URL("parley.publicUrl"),
    WEBHOOK_HOSTS("parley.webhookHosts"),
    WEBHOOK_SECRET("parley.webhookSecret"),
    TLS_CERTIFICATE("parley.tls.certificate"),
    TLS_KEY("parley.tls.key"),
    TLS_KEY_STORE("parley.tls.keyStore"),
    TLS_CLIENT_CA("parley.tls.clientCa");

    private final String key;

    Setting(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    @Override
    public String toString() {
        return key;
    }
}
