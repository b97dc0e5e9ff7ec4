package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.Text;

/** A reference to a container image. A missing tag or digest is an empty string. */
record ContainerImageReference(String text, String repository, String tag, String digest) {
    static ContainerImageReference parse(String text) {
        String tagged = Text.before(text, '@');
        int colon = tagged.indexOf(':', tagged.lastIndexOf('/') + 1);
        String digest = Text.after(text, '@');
        // Container runtimes add the default registry and namespace, which Docker lets users omit.
        String repository = (colon < 0 ? tagged : tagged.substring(0, colon))
                .replaceFirst("^((index\\.)?docker\\.io/)?(library/)?", "");
        return new ContainerImageReference(
                text, repository, colon >= 0 ? tagged.substring(colon + 1) : digest.isEmpty() ? "latest" : "", digest);
    }

    /** Compares the digests if the manifest gives one, and otherwise the tags. */
    RuntimeObservation compareWith(ContainerImageReference running) {
        String expected = digest.isEmpty() ? tag : digest;
        String actual = digest.isEmpty() ? running.tag : running.digest;
        String message = "It runs " + running.text;
        if (!repository.equals(running.repository) || (!actual.isEmpty() && !actual.equals(expected))) {
            return RuntimeObservation.failed(message + ", and the manifest gives " + text + ".");
        }
        return actual.isEmpty()
                ? RuntimeObservation.unknown(message + ", which has no " + (digest.isEmpty() ? "tag" : "digest")
                        + " to compare with that of " + text + ".")
                : RuntimeObservation.passed(message + ".");
    }
}
