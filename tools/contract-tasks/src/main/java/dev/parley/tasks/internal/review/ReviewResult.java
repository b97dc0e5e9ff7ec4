package dev.parley.tasks.internal.review;

import dev.parley.internal.fixture.StoredFixture;
import java.util.List;

/**
 * The fixtures after a review. Approval may give an edited fixture a new id.
 *
 * @param fixtures the reviewed fixtures, then those that were deprecated because an approved one replaces them
 * @param replacedCount the number of the latter
 */
public record ReviewResult(List<StoredFixture> fixtures, int replacedCount) {}
