package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.keyword.AbstractKeyword;
import com.networknt.schema.keyword.AbstractKeywordValidator;
import com.networknt.schema.keyword.DisallowUnknownKeywordFactory;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.path.NodePath;

/** Configures the networknt validator with the standard vocabularies and a keyword for a {@link CustomSchemaRule}. */
final class JsonSchemaEngine {
    /** The keyword whose value is a {@code POJONode} that holds a {@link CustomSchemaRule}. */
    static final String RULE_KEYWORD = "parley";

    private static final String VOCABULARY = "https://json-schema.org/draft/2020-12/vocab/";
    private static final String SLF4J_VERBOSITY = "slf4j.internal.verbosity";
    private static final SchemaLocation PLACEHOLDER_LOCATION = SchemaLocation.of("urn:parley");
    static final SchemaContext CONTEXT = newContextWithoutSlf4jWarning();

    private JsonSchemaEngine() {}

    static com.networknt.schema.Schema compile(ObjectNode schema) {
        return CONTEXT.newSchema(PLACEHOLDER_LOCATION, schema, null);
    }

    /** networknt starts SLF4J, which would warn users who have no logging back end, although Parley needs none. */
    private static SchemaContext newContextWithoutSlf4jWarning() {
        boolean unset = System.getProperties().putIfAbsent(SLF4J_VERBOSITY, "ERROR") == null;
        try {
            return newContext();
        } finally {
            if (unset) {
                System.clearProperty(SLF4J_VERBOSITY);
            }
        }
    }

    private static SchemaContext newContext() {
        Dialect dialect = Dialect.builder("urn:parley:dialect")
                .specificationVersion(SpecificationVersion.DRAFT_2020_12)
                .idKeyword("$id")
                .vocabulary(VOCABULARY + "applicator")
                .vocabulary(VOCABULARY + "unevaluated")
                .vocabulary(VOCABULARY + "validation")
                .keyword(new RuleKeyword())
                .unknownKeywordFactory(DisallowUnknownKeywordFactory.getInstance())
                .build();
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .regularExpressionFactory(pattern -> EcmaRegex.of(pattern)::isFoundIn)
                .messageSource((key, fallback, locale, arguments) -> key)
                .build();
        return new SchemaContext(
                dialect, SchemaRegistry.withDialect(dialect, registry -> registry.schemaRegistryConfig(config)));
    }

    private static final class RuleKeyword extends AbstractKeyword {
        RuleKeyword() {
            super(RULE_KEYWORD);
        }

        @Override
        public KeywordValidator newValidator(
                SchemaLocation location, JsonNode value, com.networknt.schema.Schema parent, SchemaContext context) {
            CustomSchemaRule rule = (CustomSchemaRule) ((POJONode) value).getPojo();
            return new AbstractKeywordValidator(RULE_KEYWORD, value, location) {
                @Override
                public void validate(ExecutionContext run, JsonNode instance, JsonNode root, NodePath at) {
                    rule.apply((SchemaValidationRun) run, instance, at);
                }
            };
        }
    }
}
