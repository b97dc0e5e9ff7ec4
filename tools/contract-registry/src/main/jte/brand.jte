@import dev.parley.registry.internal.dashboard.page.StaticAssets
<a class="brand" href="/"><img src="${StaticAssets.link("logo.svg")}" alt="" width="26" height="26">Parley</a>
