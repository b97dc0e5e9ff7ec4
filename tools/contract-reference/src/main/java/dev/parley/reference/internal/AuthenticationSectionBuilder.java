package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.code;
import static dev.parley.reference.internal.page.StyledText.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the parts of the API reference that explain how to authenticate. */
final class AuthenticationSectionBuilder {
    private AuthenticationSectionBuilder() {}

    static List<PageBlock> schemes(OpenApiSpec spec) {
        SpecNode root = spec.documents().root();
        SpecNode declared = spec.isSwagger()
                ? root.get("securityDefinitions")
                : root.get("components").get("securitySchemes");
        List<List<StyledText>> rows = new ArrayList<>();
        List<List<StyledText>> scopes = new ArrayList<>();
        spec.securitySchemes().forEach((name, scheme) -> {
            SpecNode definition = declared.get(name).resolved();
            List<SpecNode> flows = definition.has("flow")
                    ? List.of(definition)
                    : definition.get("flows").members();
            List<StyledText> notes =
                    new ArrayList<>(List.of(MarkdownDescriptionParser.parseInline(definition.text("description"))));
            if (definition.has("openIdConnectUrl")) {
                notes.add(text("OpenID Connect at ")
                        .plus(code(definition.text("openIdConnectUrl")))
                        .plus("."));
            }
            for (SpecNode flow : flows) {
                notes.add(describeFlow(flow));
                flow.get("scopes")
                        .members()
                        .forEach(scope -> scopes.add(List.of(
                                code(scope.key()),
                                code(name),
                                MarkdownDescriptionParser.parseInline(
                                        scope.value().asText()))));
            }
            rows.add(List.of(code(name), sentAs(scheme, definition), StyledText.join(" ", notes)));
        });
        List<PageBlock> blocks =
                new ArrayList<>(PageBlock.table("", List.of("Scheme", "Sent as", "Description"), rows));
        blocks.addAll(PageBlock.table(
                "Scopes",
                List.of("Scope", "Scheme", "Description"),
                scopes.stream().distinct().toList()));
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
        List<StyledText> urls = Stream.of("authorizationUrl", "tokenUrl")
                .map(flow::text)
                .map(StyledText::code)
                .toList();
        return text("OAuth 2 flow " + (flow.has("flow") ? flow.text("flow") : flow.key()) + " at ")
                .plus(StyledText.join(" and ", urls))
                .plus(".");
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
