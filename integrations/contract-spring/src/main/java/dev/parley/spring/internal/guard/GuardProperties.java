package dev.parley.spring.internal.guard;

import dev.parley.ParleyException;
import dev.parley.internal.project.Setting;
import dev.parley.provider.guard.GuardMode;
import dev.parley.provider.guard.ServletGuard;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The {@code parley.guard.*} properties. An unset property keeps the guard's default. A misspelled name fails the
 * startup, so that it cannot leave a service unguarded.
 */
@ConfigurationProperties(prefix = GuardProperties.PREFIX, ignoreUnknownFields = false)
record GuardProperties(
        @Nullable Boolean enabled,
        @Nullable String spec,
        @Nullable GuardMode mode,
        @Nullable List<String> include,
        @Nullable List<String> exclude,
        @Nullable Double sampleRate,
        @Nullable Double cpuShare,
        @Nullable Integer queueSize,
        @Nullable Integer maxBodyBytes,
        @Nullable Integer order) {
    static final String PREFIX = "parley.guard";

    ServletGuard.Builder builder(List<String> alsoExcluded) {
        if (spec == null || spec.isBlank()) {
            throw new ParleyException("The guard has settings, but no spec. Set " + Setting.GUARD_SPEC
                    + " to a class-path resource, a file or a URL; or parley.guard.enabled to false.");
        }
        ServletGuard.Builder guard = ServletGuard.builder(spec);
        Optional.ofNullable(mode).ifPresent(guard::mode);
        Optional.ofNullable(include).ifPresent(globs -> guard.include(globs.toArray(String[]::new)));
        Optional.ofNullable(sampleRate).ifPresent(guard::sampleRate);
        Optional.ofNullable(cpuShare).ifPresent(guard::cpuShare);
        Optional.ofNullable(queueSize).ifPresent(guard::queueSize);
        Optional.ofNullable(maxBodyBytes).ifPresent(guard::maxBodyBytes);
        Stream<String> excluded = Stream.ofNullable(exclude).flatMap(List::stream);
        return guard.exclude(Stream.concat(excluded, alsoExcluded.stream()).toArray(String[]::new));
    }
}
