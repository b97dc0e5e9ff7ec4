package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap;
import dev.parley.analysis.internal.diff.schema.SchemaChangeCategory;
import dev.parley.analysis.internal.diff.schema.SchemaDifference;

/**
 * The code, message and advice for a difference between two schemas.
 *
 * @param isForward whether the difference was found from sender to receiver, and not in the opposite direction
 */
record SchemaChangeDescription(SchemaDifference difference, boolean isRequest, boolean isForward) {
    boolean isSenderNewSchema() {
        return isRequest != isForward;
    }

    boolean isRemoval() {
        return category() == SchemaChangeCategory.PROPERTY_REMOVED;
    }

    String code() {
        return (isRequest ? "request-" : "response-") + category().code();
    }

    /** Two differences with the same key describe the same change, so only one is reported. */
    String deduplicationKey() {
        CompatibilityGap gap = difference.gap();
        if (category() != SchemaChangeCategory.DEPENDENT_REQUIRED
                && gap.member().isPresent()) {
            return difference.path() + " " + SchemaChangeCategory.REQUIRED;
        }
        return difference.path() + " " + (category() == SchemaChangeCategory.ENUM ? gap.description() : category());
    }

    String message(Level level) {
        CompatibilityGap gap = difference.gap();
        String message = switch (category()) {
            case PROPERTY_ADDED ->
                "The property is new" + (gap.category() == SchemaChangeCategory.REQUIRED ? ", and always sent." : ".");
            case PROPERTY_REMOVED -> "The property is gone.";
            case REQUIRED ->
                isSenderNewSchema()
                        ? isRequest ? "The property is no longer required." : "The property may now be missing."
                        : isRequest ? "The property is now required." : "The property is now always sent.";
            case ADDITIONAL_PROPERTIES ->
                !isRequest && isForward && gap.member().isPresent()
                        ? "The property is new, and the old object allows no others."
                        : messagePrefix() + gap.description() + ".";
            case DEPRECATED ->
                difference.isDeprecated(isSenderNewSchema()) ? "It is now deprecated." : "It is no longer deprecated.";
            default ->
                gap.isRefused()
                        ? messagePrefix() + gap.description() + "."
                        : "It " + gap.description() + (gap.description().endsWith(".") ? "" : ".");
        };
        return level == Level.RISKY && gap.isRefused()
                ? message + " No value was found that proves it, and it could not be ruled out."
                : message;
    }

    String advice() {
        return switch (category()) {
            case UNDECIDED -> "Fix or simplify the schema, or check the change by hand.";
            case PROPERTY_REMOVED -> "Keep it, marked deprecated, until no caller reads it.";
            case REQUIRED, DEPENDENT_REQUIRED ->
                isRequest
                        ? "Leave it optional, with a default, until every caller sends it."
                        : "Go on sending it until no caller relies on it.";
            case TYPE -> "Keep the old type, and offer the new one under another name.";
            case ADDITIONAL_PROPERTIES, READ_ONLY, WRITE_ONLY ->
                isRequest
                        ? "Go on accepting it, and ignore it, until no caller sends it."
                        : "First release a spec that allows unknown properties.";
            case ENUM, DISCRIMINATOR, ONE_OF, ANY_OF ->
                isRequest
                        ? "Go on accepting the old values, and map them to the new ones."
                        : "Have the callers handle unknown values before any is sent.";
            case XML, CONTENT_ENCODING -> "Keep the old form, and offer the new one under another name.";
            default ->
                isRequest
                        ? "Go on accepting such values until no caller sends one."
                        : "Have the callers handle such values before any is sent.";
        };
    }

    private String messagePrefix() {
        return isSenderNewSchema()
                ? isRequest ? "It now accepts " : "It may now be "
                : isRequest ? "It no longer accepts " : "It can no longer be ";
    }

    private SchemaChangeCategory category() {
        SchemaChangeCategory found = difference.gap().category();
        boolean isUndeclared = found == SchemaChangeCategory.REQUIRED && difference.isUndeclaredBySender();
        if (found == SchemaChangeCategory.PROPERTY_ADDED || (isUndeclared && !(isRequest && isForward))) {
            return isSenderNewSchema() ? SchemaChangeCategory.PROPERTY_REMOVED : SchemaChangeCategory.PROPERTY_ADDED;
        }
        return found;
    }
}
