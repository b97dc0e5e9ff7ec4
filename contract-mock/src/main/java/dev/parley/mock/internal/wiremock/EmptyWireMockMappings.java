package dev.parley.mock.internal.wiremock;

import com.github.tomakehurst.wiremock.standalone.MappingsSource;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import com.github.tomakehurst.wiremock.stubbing.StubMappings;
import java.util.List;

/** Prevents WireMock from reading, writing or deleting the project's {@code src/test/resources/mappings}. */
final class EmptyWireMockMappings implements MappingsSource {
    @Override
    public void loadMappingsInto(StubMappings mappings) {}

    @Override
    public void save(List<StubMapping> mappings) {}

    @Override
    public void save(StubMapping mapping) {}

    @Override
    @SuppressWarnings("removal") // WireMock 3 still requires this method.
    public void remove(StubMapping mapping) {}

    @Override
    public void removeAll() {}
}
