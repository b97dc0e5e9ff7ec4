package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import java.util.Optional;

/** One of several runs that divide the fixtures between them, as in {@code parley.shard=2/4}. */
public record FixtureShard(int number, int count) {
    public static Optional<FixtureShard> of(ProjectContext project) {
        return project.get(Setting.SHARD).map(FixtureShard::parse);
    }

    /** Depends only on the id, so that no fixture is missed when two shards see different store contents. */
    boolean contains(String id) {
        return Integer.parseInt(Sha256Digest.hex(id, 7), 16) % count == number - 1;
    }

    private static FixtureShard parse(String text) {
        FixtureShard shard = text.matches("\\d{1,6}/\\d{1,6}")
                ? new FixtureShard(Integer.parseInt(Text.before(text, '/')), Integer.parseInt(Text.after(text, '/')))
                : new FixtureShard(0, 0);
        if (shard.number < 1 || shard.number > shard.count) {
            throw new ParleyException(
                    "A shard is its number and how many there are, from 1/4 to 4/4, not \"" + text + "\".");
        }
        return shard;
    }
}
