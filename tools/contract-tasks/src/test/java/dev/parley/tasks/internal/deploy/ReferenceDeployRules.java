package dev.parley.tasks.internal.deploy;

import dev.parley.analysis.deploy.Verdict;
import dev.parley.fixture.Fixture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A simple in-memory implementation of the rules of can-i-deploy, to compare with the real one. */
final class ReferenceDeployRules {
    record Call(String consumer, String provider, int operation) {}

    record Content(Call call, int edit) {}

    /** With no operations, it has no spec. */
    record Version(String service, String name, int operations, Set<Content> relied, Set<Content> approvedThen) {}

    record Live(Version version, String environment, boolean isRelease) {}

    static final class Card {
        Fixture.Status status = Fixture.Status.DRAFT;
        int edit;
        int approvedEdit = -1;
        final Set<Integer> approvedBefore = new HashSet<>();
    }

    final Map<Call, Card> cards = new LinkedHashMap<>();
    final List<Version> versions = new ArrayList<>();
    final List<Live> live = new ArrayList<>();
    final Map<List<Object>, Boolean> results = new HashMap<>();

    void approve(Card card) {
        if (card.approvedEdit != card.edit) {
            card.approvedBefore.add(card.approvedEdit);
        }
        card.status = Fixture.Status.APPROVED;
        card.approvedEdit = card.edit;
    }

    Version publish(String service, String name, int operations) {
        Set<Content> relied = new HashSet<>();
        Set<Content> approved = new HashSet<>();
        cards.forEach((call, card) -> {
            if (call.consumer().equals(service)
                    && (card.status == Fixture.Status.DRAFT || card.status == Fixture.Status.APPROVED)) {
                relied.add(new Content(call, card.edit));
                if (card.approvedEdit == card.edit) {
                    approved.add(new Content(call, card.edit));
                }
            }
        });
        Version version = new Version(service, name, operations, relied, approved);
        versions.add(version);
        return version;
    }

    void prune() {
        cards.entrySet()
                .removeIf(card -> card.getValue().status == Fixture.Status.DEPRECATED
                        && versions.stream()
                                .flatMap(version -> version.relied().stream())
                                .noneMatch(content -> content.call().equals(card.getKey())));
    }

    Set<Content> replayed(String provider) {
        Set<Content> replayed = new HashSet<>();
        cards.forEach((call, card) -> {
            if (card.status == Fixture.Status.APPROVED && card.approvedEdit == card.edit) {
                replayed.add(new Content(call, card.edit));
            }
        });
        live.forEach(one -> one.version().relied().stream()
                .filter(content -> isApproved(one.version(), content))
                .forEach(replayed::add));
        replayed.removeIf(content -> !content.call().provider().equals(provider));
        return replayed;
    }

    Verdict verdict(List<Version> arriving, String environment) {
        List<Live> here = live.stream()
                .filter(one -> one.environment().equals(environment))
                .toList();
        List<Version> after = new ArrayList<>(arriving);
        here.stream()
                .filter(one -> one.isRelease()
                        || arriving.stream()
                                .noneMatch(version ->
                                        version.service().equals(one.version().service())))
                .forEach(one -> after.add(one.version()));
        Set<Verdict> found = new HashSet<>(Set.of(Verdict.YES));
        for (Version consumer : after) {
            for (Content content : consumer.relied()) {
                List<Version> providers = after.stream()
                        .filter(version ->
                                version.service().equals(content.call().provider()))
                        .toList();
                if (providers.isEmpty() && arriving.contains(consumer)) {
                    found.add(isRejected(content) ? Verdict.NO : Verdict.UNKNOWN);
                }
                for (Version provider : providers) {
                    if (arriving.contains(consumer) || arriving.contains(provider)) {
                        found.add(byResult(consumer, content, provider));
                    }
                    if (arriving.contains(provider)) {
                        found.add(bySpec(content, provider, here));
                    }
                }
            }
        }
        return Collections.max(found);
    }

    private Verdict byResult(Version consumer, Content content, Version provider) {
        Boolean passed = results.get(List.of(provider.name(), content));
        if (isRejected(content) || Objects.equals(passed, false)) {
            return Verdict.NO;
        }
        return passed != null && isApproved(consumer, content) ? Verdict.YES : Verdict.UNKNOWN;
    }

    private static Verdict bySpec(Content content, Version provider, List<Live> here) {
        if (provider.operations() == 0) {
            return Verdict.UNKNOWN;
        }
        int needed = content.call().operation();
        List<Version> before = here.stream()
                .map(Live::version)
                .filter(version -> version.service().equals(provider.service()) && version.operations() > 0)
                .toList();
        boolean wasNeverThere =
                !before.isEmpty() && before.stream().allMatch(version -> needed >= version.operations());
        return needed < provider.operations() || wasNeverThere ? Verdict.YES : Verdict.NO;
    }

    private boolean isRejected(Content content) {
        return cards.get(content.call()).status == Fixture.Status.REJECTED;
    }

    private boolean isApproved(Version version, Content content) {
        Card card = cards.get(content.call());
        boolean wasOnce = version.approvedThen().contains(content) || card.approvedBefore.contains(content.edit());
        return !isRejected(content)
                && (card.approvedEdit == content.edit() || (card.edit != content.edit() && wasOnce));
    }
}
