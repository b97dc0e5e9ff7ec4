@import dev.parley.registry.internal.dashboard.page.Words
@param String word
<span class="badge ${Words.tone(word)}">${word}</span>
