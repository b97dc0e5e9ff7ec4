package dev.parley.manifest.internal.diff;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.analysis.internal.diff.SettingChanges;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.Configurations;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Manifest.SchemaSource;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.Policies;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.SchemaFlaws;
import dev.parley.manifest.internal.SettingList;
import java.util.List;

/** Compares the configurations and policies of two manifests, including their schemas. */
record SourceChanges(Manifest before, Manifest after, Resolver resolver, ChangeList list) {
    void find() {
        Pairs<SchemaSource> configurations = pairs(before.configurations(), after.configurations());
        configurations
                .removed()
                .forEach(old -> list.add(
                        ManifestCode.CONFIGURATION_REMOVED, where(old), "The configuration is gone.", old.node()));
        configurations.added().forEach(now -> list.guard(where(now), now.node(), () -> addConfiguration(now)));
        configurations.kept().forEach(pair -> compareConfigurations(pair.getKey(), pair.getValue()));

        Pairs<SchemaSource> policies = pairs(before.policies(), after.policies());
        policies.removed()
                .forEach(old -> list.add(ManifestCode.POLICY_REMOVED, where(old), "The policy is gone.", old.node()));
        policies.added()
                .forEach(now -> list.add(ManifestCode.POLICY_ADDED, where(now), "The policy is new.", now.node()));
        policies.kept().forEach(pair -> comparePolicies(pair.getKey(), pair.getValue()));
    }

    /** An unnamed entry can match a named one, because moving it to the plural section requires a name. */
    private static Pairs<SchemaSource> pairs(List<SchemaSource> old, List<SchemaSource> now) {
        return Pairs.of(
                old,
                now,
                List.of(
                        (one, other) -> one.name().equals(other.name()),
                        (one, other) -> isUnnamed(one, other) && !ChangeList.differ(origin(one), origin(other)),
                        (one, other) -> isUnnamed(one, other) && old.size() == 1 && now.size() == 1));
    }

    private static boolean isUnnamed(SchemaSource one, SchemaSource other) {
        return !one.node().has("name") || !other.node().has("name");
    }

    private void addConfiguration(SchemaSource now) {
        JsonNode values = now.node().get("values").value();
        List<String> needed = SettingList.of(schema(after, now)).stream()
                .filter(ManifestSummary.Property::required)
                .map(ManifestSummary.Property::name)
                .filter(name -> !values.has(name)
                        && values.at("/" + name.replace('.', '/')).isMissingNode())
                .toList();
        if (needed.isEmpty()) {
            list.add(ManifestCode.CONFIGURATION_ADDED, where(now), "The configuration is new.", now.node());
        } else {
            list.add(
                    ManifestCode.CONFIGURATION_NEEDED,
                    where(now),
                    "The configuration is new, and requires " + Text.shorten(String.join(", ", needed), 200) + ".",
                    now.node());
        }
    }

    private void compareConfigurations(SchemaSource old, SchemaSource now) {
        compareOrigins(old, now);
        compareValues(
                where(now) + ".values", old.node().get("values"), now.node().get("values"));
        list.guard(
                where(now),
                origin(now),
                () -> SettingChanges.between(schema(before, old), schema(after, now), where(now))
                        .forEach(list::add));
    }

    /** Never shows a value, because it may be a secret. */
    private void compareValues(String where, Node old, Node now) {
        for (String key : ChangeList.keys(old, now)) {
            Node was = old.get(key);
            Node is = now.get(key);
            if (was.value().isObject() && is.value().isObject()) {
                compareValues(JsonPath.member(where, key), was, is);
            } else if (!is.exists()) {
                list.add(
                        ManifestCode.SETTING_REMOVED,
                        JsonPath.member(where, key),
                        "The manifest no longer gives it a value.",
                        was);
            } else if (ChangeList.differ(was, is)) {
                list.add(
                        ManifestCode.SETTING_CHANGED,
                        JsonPath.member(where, key),
                        was.exists() ? "It has another value." : "It now has a value.",
                        is);
            }
        }
    }

    private void comparePolicies(SchemaSource old, SchemaSource now) {
        compareOrigins(old, now);
        list.guard(where(now), origin(now), () -> {
            if (!Policies.content(before, old, resolver).equals(Policies.content(after, now, resolver))) {
                list.add(ManifestCode.POLICY_CHANGED, where(now), "Its schemas have changed.", origin(now));
            }
        });
    }

    private void compareOrigins(SchemaSource old, SchemaSource now) {
        list.compare(
                ManifestCode.ENTRY_RENAMED,
                where(now) + ".name",
                old.node().get("name"),
                now.node().get("name"));
        list.compare(ManifestCode.SOURCE_MOVED, where(now) + "." + origin(now).key(), origin(old), origin(now));
    }

    private Schema schema(Manifest manifest, SchemaSource source) {
        return SchemaFlaws.require(Configurations.schema(manifest, source, resolver));
    }

    private static Node origin(SchemaSource source) {
        return source.node().get(source.ref().isPresent() ? "ref" : "schema");
    }

    private static String where(SchemaSource source) {
        Node holder = requireNonNull(source.node().parent());
        return holder.value().isArray()
                ? JsonPath.member(holder.key(), source.name())
                : source.node().key();
    }
}
