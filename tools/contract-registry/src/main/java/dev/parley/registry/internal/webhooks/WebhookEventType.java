package dev.parley.registry.internal.webhooks;

import dev.parley.ParleyException;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;

/** A type of event that a webhook can subscribe to. */
enum WebhookEventType {
    DRAFT,
    APPROVAL,
    FAILED_VERIFICATION,
    BREAKING_VERSION;

    static WebhookEventType of(String name) {
        return EnumNames.parse(WebhookEventType.class, name)
                .orElseThrow(() -> new ParleyException("There is no event \"" + Text.shorten(name, 40)
                        + "\". Choose from draft, approval, failed-verification and breaking-version."));
    }
}
