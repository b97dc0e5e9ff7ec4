package dev.parley.internal.schema;

import dev.parley.ParleyException;
import dev.parley.internal.BoundedCache;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.SpecNode;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** An ECMA-262 regular expression, run on Java's engine within a time limit. */
public final class EcmaRegex {
    private static final BoundedCache<String, EcmaRegex> COMPILED = new BoundedCache<>(10_000);
    private static final long DEEP_STACK_BYTES = 128L * InputLimits.MEGABYTE;

    private final String source;
    private final Pattern pattern;

    private EcmaRegex(String source) {
        this.source = source;
        this.pattern = Pattern.compile(EcmaRegexTranslator.toJava(source));
    }

    /** Throws {@code PatternSyntaxException} if it is not a regular expression. */
    public static EcmaRegex of(String source) {
        return COMPILED.get(source, EcmaRegex::new);
    }

    static boolean isValid(String source) {
        try {
            return of(source) != null;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    /** Like {@link #isValid}, but logs a warning at the node if the pattern is invalid. */
    static boolean isValidOrWarn(String source, SpecNode node) {
        boolean valid = isValid(source);
        if (!valid) {
            node.warn("this pattern is not a regular expression that Parley can read, so it is not checked.");
        }
        return valid;
    }

    /** Whether the pattern matches anywhere in the text. Throws {@link InputLimitException} after a time limit. */
    public boolean isFoundIn(String text) {
        try {
            return find(text);
        } catch (StackOverflowError e) {
            return findWithDeepStack(text);
        }
    }

    private boolean find(String text) {
        return pattern.matcher(new TimeLimitedText(text)).find();
    }

    /** Java's engine recurses for each repetition of a group, so a long text needs a thread with a larger stack. */
    private boolean findWithDeepStack(String text) {
        FutureTask<Boolean> search = new FutureTask<>(() -> find(text));
        new Thread(null, search, "parley-regex", DEEP_STACK_BYTES).start();
        try {
            return search.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ParleyException("Interrupted while matching the pattern " + source, e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof InputLimitException limit
                    ? limit
                    : new InputLimitException("the text is too long for the pattern " + source);
        }
    }

    /** Text that checks the deadline while it is read. This is the only way to stop Java's regex engine. */
    private final class TimeLimitedText implements CharSequence {
        private static final int READS_PER_TIME_CHECK = 4_096;

        private final String text;
        private long reads;
        private long deadline;

        TimeLimitedText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++reads == READS_PER_TIME_CHECK) {
                deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(InputLimits.REGEX_SECONDS);
            } else if (reads % READS_PER_TIME_CHECK == 0 && System.nanoTime() - deadline > 0) {
                throw new InputLimitException(
                        "the pattern " + source + " ran longer than the limit of " + InputLimits.REGEX_SECONDS + " s");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
