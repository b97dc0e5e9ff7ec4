package dev.parley.tasks.internal.transfer;

import java.util.Optional;

/**
 * A copy between a folder and the project's registry. By default, nothing is copied if any document differs.
 *
 * @param folder a push without one sends the drafts that this build's tests could not send
 * @param overwrites whether to overwrite documents that the destination has with other content
 * @param keeps whether to leave such documents, and copy the rest
 * @param revives whether to make deployments live again that have ended in the destination
 */
public record TransferRequest(
        Direction direction, Optional<String> folder, boolean overwrites, boolean keeps, boolean revives) {
    public enum Direction {
        PUSH,
        PULL
    }
}
