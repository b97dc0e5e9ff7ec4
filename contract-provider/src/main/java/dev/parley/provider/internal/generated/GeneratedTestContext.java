package dev.parley.provider.internal.generated;

import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;

/** What the generated tests of one operation need in order to reach the provider. */
record GeneratedTestContext(
        OpenApiValidator validator,
        GeneratedTestSettings settings,
        ProviderHttpClient client,
        ProviderUrl address,
        GeneratedRequestOptions options,
        UniqueStringGenerator uniqueStrings) {}
