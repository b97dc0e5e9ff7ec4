package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.stream.Stream;

/** A type of event that a webhook can subscribe to. */
enum WebhookEventType {
    DRAFT,
    APPROVAL,
    FAILED_VERIFICATION,
    BREAKING_VERSION;

    String eventName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static WebhookEventType of(String name) {
        return Stream.of(values())
                .filter(eventType -> eventType.eventName().equals(name))
                .findFirst()
                .orElseThrow(() -> new ParleyException("There is no event \"" + Text.shorten(name, 40)
                        + "\". Choose from draft, approval, failed-verification and breaking-version."));
    }
}
