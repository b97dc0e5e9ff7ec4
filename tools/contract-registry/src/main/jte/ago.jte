@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import java.time.Instant
@param Instant at
<time datetime="${at.toString()}" title="${DisplayFormats.time(at)}">${DisplayFormats.ago(at)}</time>
