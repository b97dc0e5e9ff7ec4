package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Digest;
import dev.parley.internal.text.Text;
import java.util.Optional;

/** One of several runs that divide the fixtures between them, as in {@code parley.shard=2/4}. */
public record Shard(int number, int count) {
    public static Optional<Shard> of(ProjectContext settings) {
        return settings.get(Setting.SHARD).map(Shard::parse);
    }

    /** Depends only on the id, so that no fixture is missed when two shards see different store contents. */
    boolean holds(String id) {
        return Integer.parseInt(Digest.of(id, 7), 16) % count == number - 1;
    }

    private static Shard parse(String text) {
        Shard shard = text.matches("\\d{1,6}/\\d{1,6}")
                ? new Shard(Integer.parseInt(Text.before(text, '/')), Integer.parseInt(Text.after(text, '/')))
                : new Shard(0, 0);
        if (shard.number < 1 || shard.number > shard.count) {
            throw new ParleyException(
                    "A shard is its number and how many there are, from 1/4 to 4/4, not \"" + text + "\".");
        }
        return shard;
    }
}
