package dev.parley.tasks.internal.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/**
 * What a transfer did.
 *
 * @param summary empty if nothing was copied, because documents differ
 * @param problems what was left out or is damaged
 */
public record TransferResult(boolean passed, ObjectNode json, Optional<String> summary, List<String> problems) {}
