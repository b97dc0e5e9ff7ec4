package dev.parley.tasks.internal.retention;

import java.time.Duration;
import java.util.Optional;

/**
 * Which versions to delete.
 *
 * @param age a version is deleted only if it was published longer ago than this
 * @param keepNewest how many of each service's newest versions are kept; at least one
 * @param service by default, all services
 * @param applies false for a dry run
 */
public record RetentionRequest(Duration age, int keepNewest, Optional<String> service, boolean applies) {}
