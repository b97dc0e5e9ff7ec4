@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@param String word
<span class="badge ${DisplayFormats.badgeStyle(word)}">${word}</span>
