package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.MarkdownDescriptionParser.parseInline;
import static dev.parley.reference.internal.page.StyledText.code;
import static dev.parley.reference.internal.page.StyledText.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds the parts of the API reference that explain how to authenticate. */
final class AuthenticationSectionBuilder {
    private AuthenticationSectionBuilder() {}

    static List<PageBlock> schemes(OpenApiSpec spec) {
        SpecNode root = spec.documents().root();
        SpecNode declared = spec.isSwagger()
                ? root.get("securityDefinitions")
                : root.get("components").get("securitySchemes");
        List<List<StyledText>> rows = new ArrayList<>();
        Set<List<StyledText>> scopes = new LinkedHashSet<>();
        spec.securitySchemes().forEach((name, scheme) -> {
            SpecNode definition = declared.get(name).resolved();
            SpecNode flows = definition.get("flows");
            List<StyledText> notes = new ArrayList<>(List.of(parseInline(definition.text("description"))));
            if (definition.has("openIdConnectUrl")) {
                notes.add(StyledText.sentence("OpenID Connect at ", code(definition.text("openIdConnectUrl"))));
            }
            for (SpecNode flow : definition.has("flow") ? List.of(definition) : flows.members()) {
                notes.add(describeFlow(flow));
                for (SpecNode scope : flow.get("scopes").members()) {
                    String description = scope.value().asText();
                    scopes.add(List.of(code(scope.key()), code(name), parseInline(description)));
                }
            }
            rows.add(List.of(code(name), sentAs(scheme, definition), StyledText.join(" ", notes)));
        });
        List<PageBlock> blocks = new ArrayList<>(PageBlock.table("", rows, "Scheme", "Sent as", "Description"));
        blocks.addAll(PageBlock.table("Scopes", List.copyOf(scopes), "Scope", "Scheme", "Description"));
        return blocks;
    }

    /** Describes an operation's security alternatives, with their scopes. */
    static StyledText requirements(Endpoint endpoint) {
        List<StyledText> alternatives = new ArrayList<>();
        for (SpecNode alternative : endpoint.securityNode().items()) {
            List<StyledText> schemes = alternative.members().stream()
                    .map(AuthenticationSectionBuilder::describeRequirement)
                    .toList();
            alternatives.add(schemes.isEmpty() ? text("none") : StyledText.join(" and ", schemes));
        }
        return StyledText.join(", or ", alternatives);
    }

    private static StyledText describeRequirement(SpecNode scheme) {
        String scopes = Json.values(scheme.value()).map(JsonNode::asText).collect(Collectors.joining(", "));
        return code(scheme.key()).plus(scopes.isEmpty() ? "" : " (" + scopes + ")");
    }

    private static StyledText describeFlow(SpecNode flow) {
        List<StyledText> urls = List.of(code(flow.text("authorizationUrl")), code(flow.text("tokenUrl")));
        String name = flow.has("flow") ? flow.text("flow") : flow.key();
        return StyledText.sentence("OAuth 2 flow " + name + " at ", StyledText.join(" and ", urls));
    }

    private static StyledText sentAs(SecurityScheme scheme, SpecNode definition) {
        if (scheme.key().isEmpty()) {
            return text("A client certificate");
        }
        if (scheme.prefix().isEmpty()) {
            return text(scheme.location().describe("")).plus(code(scheme.key()));
        }
        String format = definition.text("bearerFormat");
        return code(scheme.key() + ": " + scheme.prefix() + " …").plus(format.isEmpty() ? "" : " (" + format + ")");
    }
}
