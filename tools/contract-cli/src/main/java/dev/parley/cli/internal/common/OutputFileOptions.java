package dev.parley.cli.internal.common;

import dev.parley.ParleyException;
import dev.parley.internal.file.AtomicFileWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Writes to standard output, or atomically to {@code --output}, which only {@code --force} overwrites. */
public final class OutputFileOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write this file. Default: standard output.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Overwrite the file if it exists.")
    private boolean force;

    /** The file; empty for standard output. */
    public Optional<Path> file() {
        return Optional.ofNullable(file).filter(named -> !named.toString().equals("-"));
    }

    /** Fails now if writing would be refused. Call it before long work or a dry run. */
    public void requireWritable() {
        if (!force && file().filter(Files::isRegularFile).isPresent()) {
            throw alreadyExists();
        }
    }

    /** Writes the text unchanged, so the caller must already have escaped control characters in user input. */
    public void write(CommandConsole console, String text) {
        Optional<Path> target = file();
        if (target.isEmpty()) {
            console.out().print(text);
            console.out().flush();
        } else if (force) {
            AtomicFileWriter.replace(target.get(), text);
        } else if (!AtomicFileWriter.create(target.get(), text)) {
            throw alreadyExists();
        }
    }

    private ParleyException alreadyExists() {
        return new ParleyException(file + " already exists. Name another file, or overwrite it with --force.");
    }
}
