@import dev.parley.registry.internal.dashboard.page.Words
@import java.time.Instant
@param Instant at
<time datetime="${at.toString()}" title="${Words.time(at)}">${Words.ago(at)}</time>
