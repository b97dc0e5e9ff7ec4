package dev.parley.interop;

import java.nio.file.Path;
import java.util.List;

/** What a {@link PactExport} did. Only Parley implements this interface, which may gain methods. */
public interface ExportResult {
    /** One file for each pair of consumer and provider. */
    List<Path> files();

    /** All that could not be carried over. */
    List<Loss> losses();
}
