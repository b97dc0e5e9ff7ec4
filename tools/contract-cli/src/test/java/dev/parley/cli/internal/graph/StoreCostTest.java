package dev.parley.cli.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.Store;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreCostTest {
    @Test
    void olderVersionsAndStrangersAddNothingToWhatIsRead(@TempDir Path root) {
        ManifestFolders folders = new ManifestFolders(root);
        folders.live("members", "3.1.0", "");
        folders.live("lending", "1.0.0", ManifestFolders.requires("oci://example.org/members", "^3"));
        folders.publish("members", "4.0.0", "");
        Consumer<Store> ask = store -> assertThat(CanIDeployQuery.forEnvironment("production")
                        .with("members", "4.0.0")
                        .run(store, ProjectContext.ofProcess())
                        .verdict())
                .isEqualTo(Verdict.NO);
        Consumer<Store> draw = store -> assertThat(
                        StoreGraphBuilder.of(store, Optional.empty()).edges())
                .hasSize(1);
        int asked = documentsRead(folders, ask);
        int drawn = documentsRead(folders, draw);

        for (int minor = 1; minor <= 5; minor++) {
            folders.publish("members", "4." + minor + ".0", "");
            folders.live("lending", "1." + minor + ".0", ManifestFolders.requires("oci://example.org/members", "^3"));
        }
        assertThat(documentsRead(folders, draw)).isPositive().isEqualTo(drawn);
        folders.live("stranger", "1.0.0", "");
        assertThat(documentsRead(folders, ask)).isPositive().isEqualTo(asked);
    }

    /** As a registry would serve them: it is never inspected. */
    private static int documentsRead(ManifestFolders folders, Consumer<Store> work) {
        AtomicInteger count = new AtomicInteger();
        work.accept((Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    Object result = switch (method.getName()) {
                        case "inspect" -> null;
                        case "isRegistry" -> true;
                        default -> method.invoke(folders.cli().store, arguments);
                    };
                    count.addAndGet(
                            result instanceof List<?> list
                                    ? list.size()
                                    : result instanceof DocumentPage page
                                            ? page.items().size()
                                            : result instanceof Optional ? 1 : 0);
                    return result;
                }));
        return count.get();
    }
}
