package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.stream.Stream;

/** A type of event that a webhook can subscribe to. */
enum Topic {
    DRAFT,
    APPROVAL,
    FAILED_VERIFICATION,
    BREAKING_VERSION;

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Topic of(String word) {
        return Stream.of(values())
                .filter(topic -> topic.word().equals(word))
                .findFirst()
                .orElseThrow(() -> new ParleyException("There is no event \"" + Text.shorten(word, 40)
                        + "\". Choose from draft, approval, failed-verification and breaking-version."));
    }
}
